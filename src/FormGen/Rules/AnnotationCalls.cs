using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>The DataAnnotations rules whose code is the user's: attribute subclasses, <c>[CustomValidation]</c> and <c>IValidatableObject</c>.</summary>
internal static class AnnotationCalls
{
    /// <summary>Calls the attribute itself. A subclass of a built-in attribute is never inlined as its base.</summary>
    public static RuleModel? Attribute(RuleSite site)
    {
        if (Construct(site) is not { } construction)
        {
            return null;
        }

        var type = site.Attribute.AttributeClass!;
        var takesContext = type.SelfAndBases().SelectMany(each => each.GetMembers("IsValid")).OfType<IMethodSymbol>().Any(method => method is { IsOverride: true, Parameters.Length: 2 });
        site.Scope.ReadsContents();
        if (takesContext || site.Scope.Field is null)
        {
            site.Scope.DependOnEverything();
        }

        var isRequired = type.FindBase(KnownNames.Required) is not null;
        if (isRequired && !takesContext)
        {
            site.Scope.Traits.Add("Required");
        }

        var instance = site.Static("global::" + KnownNames.Validation, construction);
        var call = takesContext ? $"CheckInContext({instance}, model, value" : $"CheckValue({instance}, value";
        var name = site.Attribute.ShortName();
        var code = name.Length == 0 ? "custom" : char.ToLowerInvariant(name[0]) + name[1..];
        return site.WithInfo($"new(\"custom\") {{ Code = {Code.Text(code)} }}", $"{Code.UserCode}{call}, {RuleModel.Site}, ref check)") with
        {
            Stage = isRequired ? RuleStage.Required : RuleStage.BuiltIn,
            Form = RuleForm.Reports,
            RunsOnNull = true,
        };
    }

    public static RuleModel? CustomValidation(RuleSite site)
    {
        var method = MethodFinder.Find(site, candidate =>
            candidate is { DeclaredAccessibility: Accessibility.Public, Parameters.Length: 1 or 2 }
            && candidate.ReturnType.FindBase(KnownNames.Annotations + "ValidationResult") is not null
            && candidate.Parameters.Skip(1).All(parameter => parameter.Type.Is(KnownNames.ValidationContext))
                ? null
                : "be public and static, take the value and perhaps a ValidationContext, and return a ValidationResult");
        if (method is null)
        {
            return null;
        }

        // Where the value needs converting, or may be a null that the method cannot take, the attribute has its own way and its own message.
        if (!site.Form.Converts(site.Scope.Type, method.Parameters[0].Type))
        {
            return Attribute(site);
        }

        var takesContext = method.Parameters.Length == 2;
        site.Scope.ReadsContents();
        if (takesContext)
        {
            site.Scope.DependOnEverything();
        }
        else if (site.Scope.Field is null)
        {
            site.Scope.DependOn(method, method.Parameters);
        }

        var call = site.Form.Accessors.Invoke(method, "", takesContext ? ["value", $"{Code.UserCode}CreateContext(model, {Code.MemberOf(site.Scope.Slot)}, {RuleSite.Context})"] : ["value"]);
        var failed = site.Local("result");
        return site.Rule("customValidation", $"({call} is not {{ }} {failed} || {Code.UserCode}Report({failed}, {RuleModel.Site}, ref check))") with { Form = RuleForm.Reports, RunsOnNull = true };
    }

    public static RuleModel ValidatableObject(FieldScope self)
    {
        self.DependOnEverything();
        return new("IValidatableObject", "new(\"rule.model\") { Code = \"validatableObject\" }", $"{Code.UserCode}CheckObject(model, {RuleModel.Site}, ref check)")
        {
            Stage = RuleStage.Method,
            Form = RuleForm.Reports,
        };
    }

    /// <summary>The code that makes the attribute as it is written; null, with a diagnostic, if generated code cannot.</summary>
    public static string? Construct(RuleSite site)
    {
        var (form, attribute) = (site.Form, site.Attribute);
        var constructor = attribute.AttributeConstructor!;
        if (!form.RequireNameable(attribute.AttributeClass!, attribute.Locate()) || !form.RequireNameable(constructor, attribute.Locate()))
        {
            return null;
        }

        foreach (var setting in attribute.AttributeClass.SelfAndBases().SelectMany(type => attribute.NamedArguments.SelectMany(each => type.GetMembers(each.Key))))
        {
            form.NoteUse(setting);
        }

        // The casts pick the same overload that the attribute did.
        var arguments = attribute.ConstructorArguments.Zip(constructor.Parameters, (constant, parameter) =>
            constant.IsNull || !constant.Type.SameAs(parameter.Type) ? $"({parameter.Type.InCode()})({Literals.Argument(form, constant)})" : Literals.Argument(form, constant));
        var named = attribute.NamedArguments.Select(each => $"{Code.Identifier(each.Key)} = {Literals.Argument(form, each.Value)}");
        return $"new {attribute.AttributeClass!.InCode()}({Code.List(arguments)}){(attribute.NamedArguments.IsEmpty ? "" : $" {{ {Code.List(named)} }}")}";
    }
}
