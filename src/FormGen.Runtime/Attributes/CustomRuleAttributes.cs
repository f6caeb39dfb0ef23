namespace FormGen;

/// <summary>Checks a field, or on a class the whole model, with a method of your own.</summary>
/// <remarks>
/// The method returns <c>string?</c> (the message, or null to pass) or <see cref="bool"/>, or a task of one.
/// It takes the value first, then in any order the model, a <see cref="CancellationToken"/>, a <see cref="RuleContext"/>, or services.
/// It runs once the built-in checks pass, and on null only if its parameter is nullable.
/// </remarks>
[AttributeUsage(FieldTargets.Member | AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true)]
public sealed class RuleAttribute : FieldRuleAttribute
{
    /// <summary>Uses a static or instance method of the model. It may be private.</summary>
    /// <param name="method">The method's name.</param>
    public RuleAttribute(string method) => Method = method;

    /// <summary>Uses a static method of another type, so that many models can share it.</summary>
    /// <param name="type">The type that declares the method.</param>
    /// <param name="method">The method's name.</param>
    public RuleAttribute(Type type, string method)
    {
        Type = type;
        Method = method;
    }

    /// <summary>The type that declares the method, if it is not the model.</summary>
    public Type? Type { get; }

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>How long a form state waits after the last edit before it starts an async rule.</summary>
    public int DebounceMs { get; set; }

    /// <summary>The error's code. It is <c>rule</c> unless you set one.</summary>
    public string? Code { get; set; }
}

/// <summary>The base of a reusable rule for one type of value. It is constructed once, and called with no boxing and never with null.</summary>
/// <typeparam name="T">The type of value that the rule checks.</typeparam>
[AttributeUsage(FieldTargets.Member)]
public abstract class ValueRuleAttribute<T> : FieldRuleAttribute
{
    /// <summary>Describes the rule's error.</summary>
    /// <param name="code">The error's stable code.</param>
    /// <param name="message">The default message. <c>{0}</c> is the field's label; <c>{1}</c> onward are the arguments.</param>
    /// <param name="arguments">The error's arguments, in placeholder order.</param>
    protected ValueRuleAttribute(string code, string message, params (string Name, object? Value)[] arguments)
    {
        Wording = new(code, code, message, [.. arguments.Select(argument => argument.Name)]);
        Arguments = [.. arguments.Select(argument => argument.Value)];
    }

    internal Rules.Wording Wording { get; }

    internal object?[] Arguments { get; }

    /// <summary>Whether the value passes. Many threads may call it at once.</summary>
    /// <param name="value">The field's value, after its transforms.</param>
    /// <param name="context">The services, culture, clock and user of the call.</param>
    public abstract bool IsValid(T value, RuleContext context);
}
