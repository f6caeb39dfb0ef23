using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Supplies what a rule or condition method takes besides the value: the model, a token, the context or a service.</summary>
internal static class MethodArguments
{
    private const string CancellationToken = "System.Threading.CancellationToken";

    public static bool IsModel(ObjectScope owner, IParameterSymbol parameter) =>
        parameter.Type.SpecialType != SpecialType.System_Object && owner.Form.Converts(owner.Type, parameter.Type);

    /// <summary>Completes "It must" if one of the parameters cannot be supplied.</summary>
    public static string? WhyNotExtras(ObjectScope owner, IEnumerable<IParameterSymbol> parameters) =>
        parameters.FirstOrDefault(parameter => !IsModel(owner, parameter) && !parameter.Type.Is(CancellationToken) && !CanBeService(parameter.Type)) is { } odd
            ? $"take, besides the value, only the model, a CancellationToken, a RuleContext or services, and '{odd.Name}' is none of these"
            : null;

    /// <param name="owner">The object whose rule it is.</param>
    /// <param name="parameter">The parameter.</param>
    /// <param name="context">The code of the nullable context.</param>
    /// <param name="token">The code of the cancellation token.</param>
    public static string Extra(ObjectScope owner, IParameterSymbol parameter, string context, string token)
    {
        var type = parameter.Type;
        owner.Form.NoteUse(type);
        return IsModel(owner, parameter) ? "model"
            : type.Is(CancellationToken) ? token == "default" ? $"default({type.InCode()})" : token
            : type.Is(KnownNames.RuleContext) ? $"{Code.UserCode}ContextOf({context})"
            : type.IsDeclaredNullable() || parameter.IsOptional ? $"{Code.UserCode}Optional<{type.InCodeBare()}>({context})"
            : $"{Code.UserCode}Required<{type.InCodeBare()}>({context}, {Code.Text($"{parameter.ContainingType.Name}.{parameter.ContainingSymbol.Name}")})";
    }

    private static bool CanBeService(ITypeSymbol type) => type is { IsReferenceType: true, SpecialType: not (SpecialType.System_String or SpecialType.System_Object), IsStatic: false };
}
