using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Rules;
using FormGen.State;

namespace FormGen.AutoSave;

/// <summary>Judges an unfinished form: what is only missing is let through, and the rules that its errors held back are run.</summary>
internal sealed class PartialCheck(FormEngine form)
{
    private readonly int _changedIn = form.Root.ChangedIn;

    // The errors that the form shows already, and those that only this check finds.
    private readonly List<(FieldError Error, Node Node)> _known = [];
    private readonly List<(FieldError Error, Node Origin)> _uncovered = [];

    /// <summary>Runs every rule, and calls <paramref name="decide"/> inside an edit while the verdicts still stand.</summary>
    public static async Task<T> RunAsync<T>(FormEngine form, Func<PartialCheck, T> decide, CancellationToken token)
    {
        while (true)
        {
            var check = await form.Checks.ValidateAsync([form.Root], askAgain: false, () => new PartialCheck(form).Collect(), token);
            await check.AwaitRulesAsync(token);
            using var edit = form.Edit(validate: false);
            if (form.Root.ChangedIn == check._changedIn)
            {
                return decide(check);
            }
        }
    }

    /// <summary>Makes the errors that stop the save visible, and returns them.</summary>
    public FieldError[] Show()
    {
        _known.ForEach(static entry => entry.Node.SetTouched(true));

        // The form's own verdicts have no place for a rule that they hold back, so it is shown as a server's error would be.
        var byField = _uncovered.GroupBy(
            entry => NodeFinder.FindNearest(entry.Origin, entry.Error.Path, loosely: false, create: false).Node, entry => entry.Error.Message);
        foreach (var messages in byField)
        {
            ServerErrors.Set(messages.Key, [.. messages]);
        }

        return [.. _known.Select(entry => entry.Error), .. _uncovered.Select(entry => entry.Error.At(FieldPath.Join(entry.Origin.Path, entry.Error.Path)))];
    }

    private static bool IsOnlyMissing(FieldError error, Node node) => error.Rule.Wording.Key switch
    {
        "required" => node.Errors?.Problem is null,
        "mustBeTrue" => true,
        "minLength" or "stringLength.between" => node is ListNode || node.Value is "",
        "length" => node is ListNode list ? list.Count < (int)error.Rule.Arguments[0]! : node.Value is "",
        _ => false,
    };

    private PartialCheck Collect()
    {
        var errors = ErrorCollector.Collect(form.Root).ToLookup(entry => IsOnlyMissing(entry.Error, entry.Node));
        _known.AddRange(errors[false]);
        if (_known.Count > 0)
        {
            return this;
        }

        using var scope = new CultureScope(form.RuleCulture, form.RuleCulture);
        foreach (var missing in errors[true].GroupBy(entry => entry.Node, entry => entry.Error.Rule))
        {
            // Empty text is no value, as null is, and so is not held to a pattern or a length.
            var node = missing.Key;
            RuleInfo[] waived = [.. missing, .. node.Member.Rules.Where(static rule => rule.Wording.Key is "required" or "mustBeTrue")];
            Run(node.Member, node.Owner!, node.Value is "" ? null : node.Value, waived, node.Parent is GroupNode group ? group : node);
        }

        form.Root.Visit(node =>
        {
            if (node is GroupNode { IsBlocked: true, IsLive: true, ChecksChildren: true, Layout.Self: { } self, Instance: { } instance })
            {
                Run(self, instance, instance, [], node);
            }
        });
        return this;
    }

    private void Run(Member member, object owner, object? value, RuleInfo[] waived, Node origin)
    {
        var check = new Checker(form.Context, 0) { Waived = waived };
        try
        {
            member.CheckValue(owner, value, ref check);
        }
        catch (Exception failure)
        {
            check = new(form.Context, 0);
            check.Add(member, new("couldNotCheck"), failure);
        }

        foreach (var error in check.Errors)
        {
            _uncovered.Add((error, origin));
        }
    }

    private async Task AwaitRulesAsync(CancellationToken token)
    {
        var entries = _uncovered.ToArray();
        _uncovered.Clear();
        foreach (var (entry, origin) in entries)
        {
            try
            {
                if ((entry.Pending is { } rule ? await rule.RunAsync(entry, form.Context, token) : entry) is { } error)
                {
                    _uncovered.Add((error, origin));
                }
            }
            catch (Exception failure) when (!token.IsCancellationRequested)
            {
                _uncovered.Add((RuleSlot.CouldNotCheck(entry, failure), origin));
            }
        }
    }
}
