using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Writes calls to members that generated code cannot name, through <c>[UnsafeAccessor]</c> methods.</summary>
internal sealed class PrivateAccess(FormContext form)
{
    private const string Attribute = "global::System.Runtime.CompilerServices.UnsafeAccessor";

    private readonly List<Target> _targets = [];

    public IEnumerable<AccessorClass> Classes => _targets.Select(target => new AccessorClass(target.Declaration, target.IsFileLocal, [.. target.Methods.Values]));

    /// <summary>Whether a call can be written. An accessor has to name the method's type and those in its signature.</summary>
    public bool CanInvoke(IMethodSymbol method) =>
        form.CanName(method)
        || (!method.ContainingType.IsStatic && method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Append(method.ContainingType).All(form.CanName));

    /// <summary>A call of a method or accessor on <paramref name="instance"/>, which must be a variable.</summary>
    public string Invoke(IMethodSymbol method, string instance, IEnumerable<string> arguments, bool force = false)
    {
        var owner = method.ContainingType;
        form.NoteUse(method.AssociatedSymbol ?? method);
        if (!force && form.CanName(method))
        {
            var receiver = method.IsStatic ? owner.InCode() : instance;

            // The casts keep the compiler to the overload whose signature was checked.
            if (owner.Hierarchy().SelectMany(each => each.GetMembers(method.Name)).Skip(1).Any())
            {
                arguments = arguments.Zip(method.Parameters, (argument, parameter) => $"({parameter.Type.InCode()}){argument}");
            }

            return method.AssociatedSymbol is { } property ? $"{receiver}.{property.Identifier()}" : $"{receiver}.{method.Identifier()}({Code.List(arguments)})";
        }

        var definition = method.OriginalDefinition;
        var name = Declare(owner, method.IsStatic ? "StaticMethod" : "Method", method.Name, definition.ReturnsVoid ? "void" : definition.ReturnType.InCode(), Parameters(definition).Prepend(Receiver(owner, method.IsStatic)));
        return $"{name}({Code.List(arguments.Prepend(Pass(owner, method.IsStatic ? null : instance)))})";
    }

    /// <summary>A reference to a field of <paramref name="instance"/>, or to a static one if that is null.</summary>
    public string Field(INamedTypeSymbol owner, string fieldName, ITypeSymbol declaredType, string? instance) =>
        $"{Declare(owner, instance is null ? "StaticField" : "Field", fieldName, "ref " + declaredType.InCode(), [Receiver(owner, instance is null)])}({Pass(owner, instance)})";

    /// <summary>The name of a method that calls a constructor.</summary>
    public string Constructor(IMethodSymbol constructor) =>
        Declare(constructor.ContainingType, "Constructor", null, constructor.ContainingType.OriginalDefinition.InCode(), Parameters(constructor.OriginalDefinition));

    private static IEnumerable<string> Parameters(IMethodSymbol method) => method.Parameters.Select((parameter, i) => $"{parameter.Type.InCode()} argument{Code.Number(i)}");

    private static string Receiver(INamedTypeSymbol owner, bool isStatic) => $"{(owner.IsValueType && !isStatic ? "ref " : "")}{owner.OriginalDefinition.InCode()} target";

    private static string Pass(INamedTypeSymbol owner, string? instance) => instance is null ? "default" : owner.IsValueType ? "ref " + instance : instance;

    private string Declare(INamedTypeSymbol owner, string kind, string? memberName, string returns, IEnumerable<string> parameters)
    {
        var target = _targets.Find(each => each.Type.SameAs(owner.OriginalDefinition)) ?? Add(owner.OriginalDefinition);
        var signature = Code.List(parameters);
        var readable = new string([.. (memberName ?? "New").Replace("k__BackingField", "").Where(c => char.IsLetterOrDigit(c) || c == '_')]);
        var key = $"{kind} {memberName}({signature})";
        if (!target.Names.TryGetValue(key, out var name))
        {
            name = $"{kind}_{readable}";
            name += target.Methods.ContainsKey(name) ? Code.Number(target.Methods.Count) : "";
            var named = memberName is null ? "" : $", Name = {Code.Text(memberName)}";
            target.Names[key] = name;
            target.Methods[name] = $"[{Attribute}({Attribute}Kind.{kind}{named})]\ninternal static extern {returns} {name}({signature});";
        }

        var arguments = target.Declaration == target.Name ? "" : owner.SelfAndContainers().Reverse().SelectMany(each => each.TypeArguments).AngleList();
        return $"{(target.IsFileLocal ? "global::" : "")}{target.Name}{arguments}.{name}";
    }

    private Target Add(INamedTypeSymbol type)
    {
        var parameters = TypeParametersOf(type);
        var name = $"{type.Name}Access{(_targets.Exists(each => each.Type.Name == type.Name) ? Code.Number(_targets.Count) : "")}";
        var isFileLocal = form.Model.IsGenericType && form.Compilation.IsSymbolAccessibleWithin(type, form.Compilation.Assembly);
        if (form.Model.IsGenericType && !isFileLocal)
        {
            // Inside the validator it has the model's type parameters, and the runtime needs those to be exactly its target's.
            if (!parameters.SequenceEqual(TypeParametersOf(form.Model), SymbolEqualityComparer.Default))
            {
                form.Report(Diagnostics.Descriptors.Inaccessible, type.Locations[0], form.Model.Name, type.ToDisplayString());
            }

            parameters = [];
        }

        var target = new Target(type, name, name + parameters.AngleList() + parameters.ConstraintClauses(), isFileLocal);
        _targets.Add(target);
        return target;
    }

    private static List<ITypeParameterSymbol> TypeParametersOf(INamedTypeSymbol type) => [.. type.SelfAndContainers().Reverse().SelectMany(each => each.TypeParameters)];

    private sealed record Target(INamedTypeSymbol Type, string Name, string Declaration, bool IsFileLocal)
    {
        public Dictionary<string, string> Names { get; } = [];

        public SortedDictionary<string, string> Methods { get; } = new(StringComparer.Ordinal);
    }
}
