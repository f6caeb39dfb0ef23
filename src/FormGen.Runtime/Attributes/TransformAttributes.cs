namespace FormGen;

/// <summary>Removes white space from both ends of the text before it is validated or submitted.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class TrimAttribute : Attribute;

/// <summary>Puts the text in lower case, by the invariant culture, before it is validated or submitted.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class LowerCaseAttribute : Attribute;

/// <summary>Puts the text in upper case, by the invariant culture, before it is validated or submitted.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class UpperCaseAttribute : Attribute;

/// <summary>Passes the value through a static method before it is validated or submitted. Transforms run in the order written.</summary>
/// <remarks>The method may be given its own result, and must then leave it as it is. It gets null only if its parameter is nullable.</remarks>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class TransformAttribute : Attribute
{
    /// <summary>Uses a static method of the model. It may be private.</summary>
    /// <param name="method">The method's name.</param>
    public TransformAttribute(string method) => Method = method;

    /// <summary>Uses a static method of another type.</summary>
    /// <param name="type">The type that declares the method.</param>
    /// <param name="method">The method's name.</param>
    public TransformAttribute(Type type, string method)
    {
        Type = type;
        Method = method;
    }

    /// <summary>The type that declares the method, if it is not the model.</summary>
    public Type? Type { get; }

    /// <summary>The method's name.</summary>
    public string Method { get; }
}
