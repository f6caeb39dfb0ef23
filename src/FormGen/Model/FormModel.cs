namespace FormGen.Generator.Model;

// The model holds names and fragments of C# only. No symbol, syntax node or location outlives parsing.

/// <summary>All that the emitter needs to write one form's file.</summary>
/// <param name="Names">Where its types go and what they are called.</param>
/// <param name="Root">The model's type.</param>
/// <param name="Label">The code of the model's label.</param>
/// <param name="Objects">Every object type that the model reaches.</param>
/// <param name="Unions">Every union that the model reaches.</param>
/// <param name="Accessors">The private members that generated code reaches.</param>
/// <param name="SuppressedWarnings">The IDs of the warnings that using the model's members would raise.</param>
/// <param name="TrimSuppressions">The documentation IDs of members whose attributes warn of reflection that is never run.</param>
internal sealed record FormModel(
    FormNames Names,
    TypeRef Root,
    string Label,
    EquatableArray<ObjectModel> Objects,
    EquatableArray<UnionModel> Unions,
    EquatableArray<AccessorClass> Accessors,
    EquatableArray<string> SuppressedWarnings,
    EquatableArray<string> TrimSuppressions);

/// <summary>The names and the place of a form's generated types.</summary>
/// <param name="FileName">The generated file's name.</param>
/// <param name="ModelName">The model's name, for documentation.</param>
/// <param name="Namespace">The namespace, or null for the global one.</param>
/// <param name="Containers">The declarations of the containing types, outermost first.</param>
/// <param name="Qualifier">What goes before a generated type's name to qualify it.</param>
/// <param name="TypeParameters">The model's type parameters in angle brackets, or nothing.</param>
/// <param name="Constraints">Their constraints.</param>
/// <param name="Validator">The validator.</param>
/// <param name="Fields">The accessors.</param>
/// <param name="State">The form state.</param>
/// <param name="CanRegister">Whether a module initialiser can name the model.</param>
internal sealed record FormNames(
    string FileName,
    string ModelName,
    string? Namespace,
    EquatableArray<string> Containers,
    string Qualifier,
    string TypeParameters,
    string Constraints,
    GeneratedType Validator,
    GeneratedType Fields,
    GeneratedType State,
    bool CanRegister)
{
    public string Qualify(GeneratedType type) => Qualifier + type.Name + TypeParameters;
}

/// <summary>One generated type. Its accessibility ends in a space, or is empty where the user's own part declares it.</summary>
internal sealed record GeneratedType(string Name, string Accessibility);

/// <summary>A class of <c>[UnsafeAccessor]</c> methods for one type.</summary>
/// <param name="Declaration">Its name, type parameters and constraints.</param>
/// <param name="IsFileLocal">Whether it stands outside the validator, so that its type parameters are exactly those of its target.</param>
/// <param name="Methods">Each method, with its attribute.</param>
internal sealed record AccessorClass(string Declaration, bool IsFileLocal, EquatableArray<string> Methods);
