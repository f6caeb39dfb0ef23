using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FormGen.CompilerServices;

namespace FormGen.AspNetCore.Checking;

/// <summary>How a parameter holds a form.</summary>
internal enum Holding
{
    Model,
    List,
    Post,
}

/// <summary>A type of parameter that can be validated.</summary>
internal sealed record FormType(FormSchema Schema, Holding Holding);

/// <summary>Finds the forms in the types that handlers take. It runs while the application starts, not for each request.</summary>
internal static class FormTypes
{
    private static readonly Type[] s_lists = [typeof(List<>), typeof(IList<>), typeof(ICollection<>), typeof(IEnumerable<>), typeof(IReadOnlyList<>), typeof(IReadOnlyCollection<>)];

    /// <summary>The schema of a form, whichever assembly declares it. Null for any other type, and for a form that cannot be registered.</summary>
    public static FormSchema? SchemaOf(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (FormRegistry.Find(type) is null && IsMarked(type))
        {
            // An assembly registers its forms when its code first runs, which naming one of its types does not bring about.
#pragma warning disable RS0030
            RuntimeHelpers.RunModuleConstructor(type.Module.ModuleHandle);
#pragma warning restore RS0030
        }

        return FormRegistry.Find(type);
    }

    /// <summary>Null if the type is neither a form, a list of one, nor a post of one.</summary>
    public static FormType? Find(Type type) =>
        SchemaOf(type) is { } schema ? new(schema, Holding.Model)
        : Inner(type) is var (inner, holding) && SchemaOf(inner) is { } held ? new(held, holding)
        : null;

    /// <summary>Throws if a type that <see cref="Find"/> does not know has a form in it all the same.</summary>
    /// <param name="type">The parameter's type.</param>
    /// <param name="where">Names the parameter and its handler.</param>
    /// <param name="json">Tells what the type's members are. Null leaves them unexamined.</param>
    public static void RefuseHidden(Type type, string where, JsonSerializerOptions? json)
    {
        var seen = new HashSet<Type> { type };
        var waiting = new Queue<Type>(seen);
        while (waiting.TryDequeue(out var each))
        {
            if (WhyUnchecked(Nullable.GetUnderlyingType(each) ?? each, type) is { } reason)
            {
                throw Refusal(where, reason);
            }

            foreach (var part in PartsOf(each, json).Where(seen.Add))
            {
                waiting.Enqueue(part);
            }
        }
    }

    public static InvalidOperationException Refusal(string where, string reason) => new($"FormGen cannot validate {where}: {reason}.");

    private static string? WhyUnchecked(Type type, Type outer)
    {
        if (SchemaOf(type) is not null)
        {
            return $"{outer} holds the form {type}, but is not a form, or an array or List of one. Take a type marked [Form], which validates all that is inside it";
        }

        if (IsMarked(type))
        {
            return $"the form {type} is generic or private, or the FormGen generator did not run on it. Take a form that is not generic and is at least internal, which may hold or derive from this one";
        }

        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (IsMarked(parent))
            {
                return $"{type} derives from the form {parent} but is not one itself. Mark it [Form]";
            }
        }

        return Inner(type) is (var posted, Holding.Post) && !IsMarked(posted) ? $"{posted} is not a form. Mark it [Form]" : null;
    }

    private static IEnumerable<Type> PartsOf(Type type, JsonSerializerOptions? json)
    {
        if (Inner(type) is var (inner, _))
        {
            return [inner];
        }

        return json is null || ContractOf(type, json) is not { } contract ? []
            : contract.ElementType is { } element ? [element]
            : !type.IsGenericType && type.Namespace?.Split('.')[0] is "System" or "Microsoft" ? []
            : [.. contract.Properties.Select(property => property.PropertyType), .. contract.PolymorphismOptions?.DerivedTypes.Select(derived => derived.DerivedType) ?? []];
    }

    private static JsonTypeInfo? ContractOf(Type type, JsonSerializerOptions json)
    {
        try
        {
            return json.TryGetTypeInfo(type, out var contract) ? contract : null;
        }
        catch (Exception failure) when (failure is InvalidOperationException or NotSupportedException or ArgumentException)
        {
            // What JSON cannot describe, no JSON body can hold.
            return null;
        }
    }

    private static (Type Type, Holding Holding)? Inner(Type type) =>
        type.IsSZArray ? (type.GetElementType()!, Holding.List)
        : !type.IsConstructedGenericType ? null
        : type.GetGenericTypeDefinition() == typeof(FormPost<>) ? (type.GenericTypeArguments[0], Holding.Post)
        : s_lists.Contains(type.GetGenericTypeDefinition()) ? (type.GenericTypeArguments[0], Holding.List)
        : null;

#pragma warning disable RS0030 // Only the attribute tells a form that is not registered from a type that is no form.
    private static bool IsMarked(Type type) => type.IsDefined(typeof(FormAttribute), inherit: false);
#pragma warning restore RS0030
}
