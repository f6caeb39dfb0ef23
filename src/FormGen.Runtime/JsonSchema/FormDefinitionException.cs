namespace FormGen;

/// <summary>Says where and why a form's definition was refused.</summary>
public sealed class FormDefinitionException : FormatException
{
    internal FormDefinitionException(string location, string reason, Exception? cause = null)
        : base($"The form definition was refused{(location.Length == 0 ? "" : $" at {location}")}: {reason}.", cause) => Location = location;

    /// <summary>The place in the definition as a JSON Pointer, such as <c>/properties/age/minimum</c>. It is empty for the whole document.</summary>
    public string Location { get; }
}
