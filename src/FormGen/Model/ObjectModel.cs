namespace FormGen.Generator.Model;

/// <summary>One object type of a form.</summary>
/// <param name="Id">Unique in the form; the stem of the types generated for it.</param>
/// <param name="TypeName">Its name in code.</param>
/// <param name="IsStruct">Whether it is a value type.</param>
/// <param name="IsExposed">Whether its views may be as visible as the form's types.</param>
/// <param name="Fields">Its fields, in declaration order.</param>
/// <param name="Self">Its own rules, if it has any.</param>
/// <param name="Construction">How it is made and copied.</param>
/// <param name="External">Set if another assembly's generated code checks it.</param>
internal sealed record ObjectModel(
    string Id,
    string TypeName,
    bool IsStruct,
    bool IsExposed,
    EquatableArray<FieldModel> Fields,
    FieldModel? Self,
    Construction Construction,
    ExternalForm? External)
{
    /// <summary>Its fields, their items and its own rules.</summary>
    public IEnumerable<FieldModel> AllMembers => Fields.SelectMany(member => new[] { member, member.Item }).Append(Self).OfType<FieldModel>();
}

/// <summary>How an object is made and copied.</summary>
/// <param name="Constructor">The start of a call that makes one; null if there is none.</param>
/// <param name="Arguments">The arguments of that call.</param>
/// <param name="Copy">Statements that make <c>copy</c> from <c>model</c>; none if a memberwise clone will do.</param>
/// <param name="CopyIgnored">Statements that copy what is not a field from <c>source</c> to <c>model</c>.</param>
internal sealed record Construction(string? Constructor, EquatableArray<ConstructorArgument> Arguments, EquatableArray<string> Copy, EquatableArray<string> CopyIgnored);

/// <summary>A blank argument: this code or, where there is no risk of recursion, a new value of <paramref name="Blank"/>.</summary>
internal sealed record ConstructorArgument(string Code, TypeRef? Blank);

/// <summary>A form in another assembly, whose rules use members that only its own generated code can see.</summary>
internal sealed record ExternalForm(string Validator, string ViewType, bool HasAsyncRules);

/// <summary>A base type with listed cases.</summary>
internal sealed record UnionModel(string Id, string TypeName, string DisplayName, string DiscriminatorName, bool IsExposed, EquatableArray<CaseModel> Cases);

/// <summary>One case of a union.</summary>
/// <param name="ObjectId">Its object.</param>
/// <param name="PropertyName">Its name under <c>As</c>.</param>
/// <param name="Name">Its discriminator as text.</param>
/// <param name="Discriminator">The code of its discriminator.</param>
/// <param name="Label">The code of its label.</param>
internal sealed record CaseModel(string ObjectId, string PropertyName, string Name, string Discriminator, string Label);
