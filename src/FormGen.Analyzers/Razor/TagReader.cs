using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace FormGen.Analyzers.Razor;

/// <summary>Reads a method's calls to <c>RenderTreeBuilder</c> back into tags, through every loop and branch.</summary>
internal sealed class TagReader(CancellationToken cancellationToken)
{
    private const string Builder = "Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder";

    private readonly List<Tag> _tags = [];
    private Tag? _open;

    /// <summary>The tags, in the order that they are written.</summary>
    public static List<Tag> Read(IOperation body, CancellationToken cancellationToken)
    {
        var reader = new TagReader(cancellationToken);
        reader.Visit(body);
        return reader._tags;
    }

    /// <summary>Razor opens a component whose type argument is inferred in a method of this class, and passes it the attributes' values.</summary>
    public static bool IsInferenceHelper(ISymbol method) => method.ContainingType?.Name == "TypeInference" && method.FullName().StartsWith("__Blazor.", StringComparison.Ordinal);

    private static IOperation? Unwrap(IOperation? value) => value switch
    {
        IConversionOperation { OperatorMethod: null, ConstantValue.HasValue: false } conversion => Unwrap(conversion.Operand),
        IDelegateCreationOperation creation => Unwrap(creation.Target),
        IInvocationOperation { TargetMethod: { Name: "TypeCheck", ContainingType.Name: "RuntimeHelpers" }, Arguments: [var only] } => Unwrap(only.Value),
        _ => value,
    };

    // A RenderFragment<T> is a function that returns the fragment.
    private static IAnonymousFunctionOperation? AsFragment(IOperation? value) => value switch
    {
        IAnonymousFunctionOperation { Symbol.Parameters: [var only] } function when only.Type.Is(Builder) => function,
        IAnonymousFunctionOperation { Body.Operations: [IReturnOperation result] } => AsFragment(Unwrap(result.ReturnedValue)),
        _ => null,
    };

    private static IOperation? ArgumentOf(IInvocationOperation call, int ordinal) => Unwrap(call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value);

    private void Visit(IOperation operation)
    {
        cancellationToken.ThrowIfCancellationRequested();
        switch (operation)
        {
            case IInvocationOperation call when call.TargetMethod.ContainingType.Is(Builder):
                ReadCall(call.TargetMethod, call, ordinal => ArgumentOf(call, ordinal));
                break;
            case IInvocationOperation call when IsInferenceHelper(call.TargetMethod):
                ReadHelper(call);
                break;
            case IAnonymousFunctionOperation or ILocalFunctionOperation:
                VisitInside(new(TagKind.Template, "", operation, null), operation);
                break;
            case IArgumentOperation argument when argument.Value.Type.Is(Builder) && _open is not null:
                // The method that is given the builder may add attributes, if it is still the time for them.
                _open.MayHaveMore |= _open.Call.Syntax.FirstAncestorOrSelf<SyntaxNode>(IsFunction) == argument.Syntax.FirstAncestorOrSelf<SyntaxNode>(IsFunction);
                break;
            default:
                VisitChildren(operation);
                break;
        }

        static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax;
    }

    private void VisitChildren(IOperation operation)
    {
        foreach (var child in operation.ChildOperations)
        {
            Visit(child);
        }
    }

    private void VisitInside(Tag parent, IOperation function)
    {
        var outer = _open;
        _open = parent;
        VisitChildren(function);
        _open = outer;
    }

    private void ReadHelper(IInvocationOperation outer)
    {
        var declaration = outer.TargetMethod.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault(reference => reference.SyntaxTree == outer.Syntax.SyntaxTree);
        var body = declaration is null ? null : outer.SemanticModel?.GetOperation(declaration.GetSyntax(cancellationToken), cancellationToken);
        foreach (var call in body?.Descendants().OfType<IInvocationOperation>().Where(call => call.TargetMethod.ContainingType.Is(Builder)) ?? [])
        {
            ReadCall(call.TargetMethod, outer, ordinal => ArgumentOf(call, ordinal) is IParameterReferenceOperation given ? ArgumentOf(outer, given.Parameter.Ordinal) : ArgumentOf(call, ordinal));
        }
    }

    private void ReadCall(IMethodSymbol method, IInvocationOperation call, Func<int, IOperation?> argument)
    {
        switch (method.Name)
        {
            case "OpenElement":
                _open = Add(new(TagKind.Element, argument(1)?.ConstantValue.Value as string ?? "element", call, _open), call);
                break;
            case "OpenComponent":
                var type = method.TypeArguments.FirstOrDefault() ?? (argument(1) as ITypeOfOperation)?.TypeOperand;
                _open = Add(new(type is null or ITypeParameterSymbol ? TagKind.Template : TagKind.Component, type?.Name ?? "", call, _open) { Component = type }, call);
                break;
            case "CloseElement" or "CloseComponent" when _open is not null:
                _open.IsClosed = _open.Block == Tag.BlockOf(call);
                _open = _open.Parent;
                break;
            case "AddAttribute" or "AddComponentParameter" or "AddMultipleAttributes" when _open is not null:
                _open.Parts.Add(call.Syntax);
                ReadAttribute(_open, argument(1)?.ConstantValue.Value as string, argument(2));
                break;
            case "AddContent" or "AddMarkupContent" when argument(1) is { } content:
                ReadContent(call, content);
                break;
        }
    }

    private void ReadAttribute(Tag tag, string? name, IOperation? value)
    {
        tag.MayHaveMore |= name is null;
        tag.Attributes[name ?? ""] = value;
        if (AsFragment(value) is { } fragment)
        {
            VisitInside(tag, fragment);
        }
        else if (value is not null)
        {
            Visit(value);
        }
    }

    private void ReadContent(IInvocationOperation call, IOperation content)
    {
        if (content.ConstantValue is { HasValue: true, Value: null or string } constant)
        {
            if (constant.Value is string markup && !string.IsNullOrWhiteSpace(markup))
            {
                Add(new(TagKind.Markup, markup.Trim(), call, _open), content);
            }
        }
        else if (content.Type is null or { TypeKind: TypeKind.Delegate or TypeKind.Error })
        {
            Visit(content);
        }
        else
        {
            Add(new(TagKind.Expression, content.Syntax.ToString(), call, _open), content);
        }
    }

    private Tag Add(Tag tag, IOperation code)
    {
        tag.Parts.Add(code.Syntax);
        _tags.Add(tag);
        return tag;
    }
}
