using System.ComponentModel;
using System.Runtime.CompilerServices;
using FormGen.Fields;
using FormGen.Rules;

namespace FormGen.CompilerServices;

/// <summary>Checks one field of <paramref name="owner"/>, and returns whether validation should go on.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool FieldCheck<in TOwner, in TValue>(TOwner owner, TValue value, ref Checker check);

/// <summary>Collects the errors of one validation. It allocates nothing until there is one.</summary>
/// <remarks>An error starts with the name of its own field; each caller on the way out puts its part of the path in front.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Checker
{
    private const int VerdictOnly = -1;

    private static readonly RuleInfo s_tooDeep = new("depth", Walk.MaxDepth);

    internal Walk Walk;

    private readonly int _limit;
    private FieldError[]? _errors;
    private Locale? _locale;
    private int _pending;
    private bool _reportedDepth;

    internal Checker(RuleContext? context, int limit)
    {
        Walk = new(context);
        _limit = limit;
    }

    /// <summary>How many errors, and async rules still to run, have been collected.</summary>
    public int Count { readonly get; private set; }

    /// <summary>The context of the call, which may be null.</summary>
    public readonly RuleContext? Context => Walk.Context;

    /// <summary>Whether a missing value is allowed, so that the rules after <c>[Required]</c> must run all the same.</summary>
    public readonly bool IsPartial => Waived is not null;

    /// <summary>The rules whose failures do not count, in a check of unfinished values.</summary>
    internal RuleInfo[]? Waived { get; init; }

    internal readonly bool HasPending => _pending > 0;

    internal readonly ReadOnlySpan<FieldError> Errors => _errors.AsSpan(0, Count);

    private readonly bool GoesOn => _limit == 0 || Count - _pending < _limit;

    /// <summary>A checker that stops at the first error and builds none.</summary>
    public static Checker ForVerdict() => new(null, VerdictOnly);

    /// <summary>Records that a field's rule failed, and returns whether to go on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Fail(Member member, int rule) => Add(member, member.Rules[rule], null);

    /// <summary>Records the message that a user's rule gave, and returns whether to go on.</summary>
    public bool Fail(Member member, int rule, string message) =>
        Add(member, member.Rules[rule], member.Rules[rule].Message is null ? message : null);

    /// <summary>Keeps the place of an async rule, which runs after the synchronous pass.</summary>
    public void Defer<TOwner, TValue, TAnswer>(
        Member member, int rule, TOwner owner, TValue value, Func<TOwner, TValue, RuleContext, CancellationToken, ValueTask<TAnswer>> run)
    {
        _pending++;
        Add(member, member.Rules[rule], new AsyncRule<TOwner, TValue, TAnswer>(owner, value, run));
    }

    /// <summary>Puts a field's name in front of the errors from <paramref name="mark"/> on, and returns whether to go on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly bool Nest(int mark, string name)
    {
        for (var i = mark; _errors is not null && i < Count; i++)
        {
            _errors[i].NestUnder(name);
        }

        return GoesOn;
    }

    /// <summary>Puts a row's index in front of the errors from <paramref name="mark"/> on, and returns whether to go on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly bool NestRow(int mark, int index) => _errors is not null && Nest(mark, FieldPath.Row(index));

    /// <summary>Puts a dictionary's key in front of the errors from <paramref name="mark"/> on, and returns whether to go on.</summary>
    public readonly bool NestKey(int mark, object? key) => _errors is not null && Nest(mark, FieldPath.Key(key));

    /// <summary>Whether a rule has failed since <paramref name="mark"/>, leaving aside those inside nested objects and lists.</summary>
    public readonly bool FailedSince(int mark) => Count != mark && AnyOwnError(mark);

    /// <summary>Enters an object of a recursive type. False if it is on the way here already, or too deep; otherwise call <see cref="Leave"/>.</summary>
    public bool Enter(object? value)
    {
        if (Walk.Depth >= Walk.MaxDepth && !Walk.IsInside(value) && !_reportedDepth)
        {
            _reportedDepth = true;
            FailTooDeep();
        }

        return Walk.Enter(value);
    }

    /// <summary>Leaves the object that <see cref="Enter"/> entered.</summary>
    public void Leave() => Walk.Leave();

    /// <summary>Checks an object by the shape of another form.</summary>
    public void Visit(Shape shape, object value) => shape.Check(value, ref this);

    /// <summary>Checks a value whose type was not known at compile time, if that type is a form.</summary>
    public void VisitIfForm<T>(T value)
    {
        if (FormRegistry.FindFor(value) is { } schema && Enter(value))
        {
            schema.Shape.Check(schema.Settle(value!, Context), ref this);
            Leave();
        }
    }

    /// <summary>Records that a union holds a subtype that it does not list.</summary>
    public void FailUnknownCase(string union, object value) =>
        Add(Member.Standalone(union), new("unknownCase", value.GetType().ToString()), null);

    /// <summary>The errors as a report.</summary>
    public readonly ValidationReport ToReport() => Count == 0 ? ValidationReport.Valid : Finish();

    internal void FailTooDeep() => Add(Member.Standalone(""), s_tooDeep, null);

    /// <summary>The report with placeholders for async rules still in it.</summary>
    internal readonly ValidationReport ToDraft() => new(_errors!, Count);

    internal bool Add(Member member, RuleInfo rule, object? detail, string? path = null)
    {
        if (_limit == VerdictOnly)
        {
            Count++;
            return detail is AsyncRule ? throw FormSchema.NeedsAsync() : false;
        }

        if (Waived is not null && Array.IndexOf(Waived, rule) >= 0)
        {
            return true;
        }

        var error = new FieldError(member, rule, _locale ??= Locale.Of(Context), detail);
        if (path is not null)
        {
            error.Path = path;
        }

        _errors ??= new FieldError[4];
        if (Count == _errors.Length)
        {
            Array.Resize(ref _errors, Count * 2);
        }

        _errors[Count++] = error;
        return GoesOn;
    }

    private readonly ValidationReport Finish() => HasPending ? throw FormSchema.NeedsAsync() : ToDraft();

    private readonly bool AnyOwnError(int mark)
    {
        for (var i = mark; i < Count; i++)
        {
            if (_errors?[i] is null or { IsNested: false, Pending: null })
            {
                return true;
            }
        }

        return false;
    }
}
