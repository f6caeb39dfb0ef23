using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Rules;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Parses one object type: its fields, its own rules, and how it is made.</summary>
internal static class ObjectParser
{
    public static ObjectModel Parse(FormContext form, INamedTypeSymbol type, string id)
    {
        var scope = new ObjectScope(form, type);
        var external = form.IsOwn(type) ? null : FindExternalForm(scope);
        var construction = new ConstructionParser(scope);
        var fields = scope.Fields.ConvertAll(field => FieldParser.Parse(scope, field, construction, withRules: external is null));
        return new(
            id,
            type.InCode(),
            type.IsValueType,
            form.Types.IsExposed(type),
            [.. fields],
            external is null ? ParseSelf(scope, id) : null,
            construction.Parse(),
            external);
    }

    private static FieldModel? ParseSelf(ObjectScope scope, string id)
    {
        var (form, type) = (scope.Form, scope.Type);
        form.Error = null;
        scope.ReportUnusableProperties();
        if (type.SelfAndBases().FirstOrDefault(each => each.IsFramework())?.ItemType()?.Innermost().Category().IsContainer() == true)
        {
            form.Report(Descriptors.UnsupportedShape, type.Locations[0], type.Name, "a form's fields are its properties, so its items would not be validated. Hold the collection in a property");
        }

        var self = new FieldScope(scope, null, type, "Self");
        var attributes = FieldSymbol.Merge(type.SelfAndBases().Concat(type.AllInterfaces).Concat(MetadataClasses.Of(type)));
        InheritanceAdvice.Give(scope);
        var rules = RuleParser.Parse(self, attributes.Where(attribute => !attribute.Is(KnownNames.Form)));
        if (type.Implements(KnownNames.ValidatableObject))
        {
            rules.Add(AnnotationCalls.ValidatableObject(self));
        }

        rules = RuleParser.InRunningOrder(form, rules);
        return rules.Count == 0 ? null : self.ToModel(new(ShapeKind.Object, type.InCode(), type.InCode(), null, false) { Id = id }, rules) with
        {
            Metadata = [$"Label = {Labels.OfType(form, type)}"],
        };
    }

    // A reference assembly hides private members. If the type's own assembly generated a form for it, that code can see them.
    private static ExternalForm? FindExternalForm(ObjectScope scope)
    {
        var type = scope.Type;
        if (!type.HasAttribute(KnownNames.Form) || type.HasAttribute(KnownNames.JsonDerivedType) || !NamesHiddenMember(scope))
        {
            return null;
        }

        var generated = FormNamer.GeneratedNames(type).Select(name => ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(name, type.Arity).FirstOrDefault())
            .Select(found => found is { Arity: > 0 } ? found.Construct([.. type.TypeArguments]) : found).ToList();
        if (generated is not [{ } validator, _, { } state] || state.GetMembers("Fields").FirstOrDefault() is not IPropertySymbol fields)
        {
            return null;
        }

        return new(validator.InCode(), fields.Type.InCodeBare(), validator.GetMembers("Validate").Any(method => method.HasAttribute(KnownNames.Obsolete)));
    }

    // Parses the rules once on trial, with no one listening.
    private static bool NamesHiddenMember(ObjectScope scope)
    {
        var form = scope.Form;
        var trial = new ObjectScope(new(form.Model, form.Compilation, report: null, form.CancellationToken), scope.Type);
        foreach (var field in trial.Fields)
        {
            var attributes = FieldAttributes.Of(field);
            var site = new FieldScope(trial, field, field.Type, "");
            RuleParser.Parse(site, attributes.Own.Concat(attributes.OfItems));
            TransformParser.Parse(site, attributes.Own.Concat(attributes.OfItems));
            ConditionParser.Parse(site);
        }

        RuleParser.Parse(new(trial, null, scope.Type, ""), FieldSymbol.Merge(scope.Type.SelfAndBases()));
        return trial.Form.MetHiddenMember;
    }
}
