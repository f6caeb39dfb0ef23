using System.Collections;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Text;

namespace FormGen.State;

/// <summary>The state of a single value of one type. An edit boxes nothing.</summary>
internal sealed class LeafNode<T>(NodePlace place, ValueShape<T> shape) : LeafNode(place)
{
    private readonly Member<T> _member = (Member<T>)place.Member;
    private T _value = default!;
    private T _baseline = default!;

    // The value before its transforms, which stands until blur so that they do not fight typing.
    private T _given = default!;
    private bool _loaded;

    public override ValueKind Kind => shape.Kind;

    public override object? Value => Current;

    public T Given => _member.IsComputed ? Current : _given;

    // A computed field is read only on demand: its getter may throw while the fields behind it are unfinished.
    private T Current => _member.IsComputed && Owner is { } owner ? Transform(_member.Read(owner)) : _value;

    public void SetValue(T value)
    {
        ThrowIfFrozen();
        Edit(value, null, false);
    }

    public override string GetText(bool invariant = false)
    {
        if (TypedText is { } typed && (Problem is not null || invariant == IsTypedInvariant))
        {
            return typed;
        }

        var text = shape.Converter is not { } converter ? Given?.ToString() ?? ""
            : invariant ? converter.WriteInvariant(Given)
            : converter.Write(Given, Form.Culture);
        return Member.TextMask?.Format(text) ?? text;
    }

    public override void SetText(string text, bool invariant = false)
    {
        ThrowIfFrozen();
        var converter = shape.Converter ?? throw new InvalidOperationException($"{Path} holds a {typeof(T)}, which has no text form. Set its Value.");
        var stripped = Member.TextMask?.Strip(text) ?? text;
        var (value, problem) = invariant ? converter.ReadInvariant(stripped) : converter.Read(stripped, Form.Culture);
        if (problem is null)
        {
            // Text that began as null, though it is declared not to be, is clean again when it is cleared.
            var cleared = text.Length == 0 && _baseline is null;
            try
            {
                Edit(cleared ? default! : value, Member.Mask is null ? text : null, invariant);
                return;
            }
            catch (Exception refusal) when (refusal is ArgumentException or FormatException or OverflowException)
            {
                // The model's own setter or transform refused the value.
                problem = TextProblems.Value;
            }
        }

        RefuseText(text, invariant, problem);
    }

    public override void RefuseText(string text, bool invariant, TextProblem problem)
    {
        Retype(text, invariant);
        SetProblem(problem);
        NoteChanged();
        TellAncestors();
    }

    public override void Commit()
    {
        if (Problem is null && (TypedText is not null || !shape.Equal(_given, _value)))
        {
            _given = _value;
            TypedText = null;
            RetypedIn = Form.Stamp;
            Poke();
        }
    }

    public override bool Assign(object? value, AssignMode mode, ref Walk walk)
    {
        if (_loaded && mode == AssignMode.KeepEdits && !IsFrozen && ValueDiffers())
        {
            return false;
        }

        var next = Member<T>.Unbox(value);
        var problem = _member.IsComputed || TryTransform(ref next) ? null : TextProblems.Value;
        var changed = !_loaded || !shape.Equal(next, _value);
        _loaded = true;
        if (changed || mode == AssignMode.Replace)
        {
            changed |= SetProblem(problem);
            if (TypedText is not null || !shape.Equal(_given, next))
            {
                RetypedIn = Form.Stamp;
                Poke();
            }

            (_given, TypedText) = (next, null);
        }

        _value = next;
        if (changed)
        {
            NoteChanged();
        }

        return changed;
    }

    public override bool Pull(object owner)
    {
        if (_member.IsComputed)
        {
            RetypedIn = Form.Stamp;
            return false;
        }

        var held = _member.Read(owner);
        var next = held;
        var problem = TryTransform(ref next) ? null : TextProblems.Value;
        if (shape.Equal(next, _value))
        {
            return false;
        }

        _value = next;
        if (!shape.Equal(next, held))
        {
            StoreInParent();
        }

        (_given, TypedText) = (next, null);
        SetProblem(problem);
        NoteChanged();
        TellAncestors();
        return true;
    }

    public override bool Matches(object? value)
    {
        var held = Member<T>.Unbox(value);
        if (IsFrozen)
        {
            _ = TryTransform(ref held);
        }

        return shape.Equal(held, _value);
    }

    public override object WriteTo(object owner) => _member.Write(owner, _value);

    public override void WriteToRow(IList list)
    {
        if (list is IList<T> unboxed)
        {
            unboxed[Index] = _value;
        }
        else
        {
            base.WriteToRow(list);
        }
    }

    public override void RunRules(object owner, ref Checker check) => _member.Run(owner, Current, ref check);

    public override bool ValueDiffers() => Problem is not null || !shape.Equal(_value, _baseline);

    protected override void OnBaselineSet() => _baseline = Member<T>.Unbox(Baseline);

    private T Transform(T value) => _member.Transform is { } transform ? transform(value) : value;

    // Many values are assigned at once, and one that its transform refuses must not leave the rest half done.
    private bool TryTransform(ref T value)
    {
        try
        {
            value = Transform(value);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private void Edit(T given, string? text, bool invariant)
    {
        var previous = _value;
        _value = Transform(given);
        try
        {
            Store();
        }
        catch
        {
            _value = previous;
            throw;
        }

        if (text != TypedText || !shape.Equal(given, _given))
        {
            Retype(text, invariant);
        }

        _given = given;
        if (SetProblem(null) | !shape.Equal(previous, _value))
        {
            NoteChanged();
            TellAncestors();
        }
    }

    private void Store()
    {
        if (!_member.Has(MemberTraits.CustomAccessors) || !IsOwnActive || Owner is not { } owner)
        {
            StoreInParent();
        }
        else if (!shape.Equal(_member.Read(owner), _value))
        {
            // A setter with a body may clear other fields, so retyping the same value does not call it.
            // It may also tidy the value, which must no more fight typing than a transform does.
            StoreInParent();
            _value = Transform(_member.Read(Owner!));
        }
    }

    private void Retype(string? text, bool invariant)
    {
        TypedText = text;
        IsTypedInvariant = invariant;
        WasEdited = true;
        RetypedIn = Form.Stamp;
        Poke();
    }
}
