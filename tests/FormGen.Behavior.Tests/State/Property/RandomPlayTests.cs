using System.Globalization;
using System.Text.Json;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>After any sequence of edits, all that the state keeps up step by step equals what is worked out afresh.</summary>
public class RandomPlayTests
{
    private const int Steps = 60;

    private static readonly string[] s_observed =
        ["Path", "Text", "IsTouched", "IsDirty", "IsActive", "IsRequired", "IsReadOnly", "IsValidating", "IsValid", "Errors", "VisibleErrors"];

    private static RuleContext Context => new() { Services = new Services(new Registry { AnswersAtOnce = true }), Culture = CultureInfo.InvariantCulture };

    [Fact]
    public void The_state_always_agrees_with_a_fresh_validation_and_a_scan() => Games.Play((player, seed) =>
    {
        var listener = seed % 2 == 0 ? new Listener() : null;
        for (var step = 0; step < Steps; step++)
        {
            var root = Seen.Scan(player.Form, opensNullGroups: seed % 4 != 3);
            Check(player, root);
            listener?.Check(root);
            player.Play(root);
        }

        player.Settle();
        Assert.False(player.Form.IsValidating);
        Check(player, Seen.Scan(player.Form, opensNullGroups: true));
        Assert.All(player.Given, given => Assert.Equal(given.Json, JsonSerializer.Serialize(given.Value)));
    });

    private static void Check(Player player, Seen root)
    {
        var form = player.Form;
        Assert.True(root.Same(BookingValidator.Normalize(form.Values), form.Values), "The values are not normal.");
        Assert.True(root.Same(BookingValidator.Normalize(player.Loaded), form.InitialValues), "The initial values are not those loaded.");
        CheckErrors(player, root);
        Assert.Equal(form.Errors.Select(Say).Order(), root.All.SelectMany(each => each.Field.Errors).Select(Say).Order());
        Assert.Equal((root.Field.IsDirty, form.Errors.Count == 0), (form.IsDirty, form.IsValid));
        Assert.Equal(!root.Same(form.Values, form.InitialValues), form.GetChanges().Count > 0);
        Assert.True(form.IsValidating || player.OpenQuestions.All(question => question.Token.IsCancellationRequested), "A check runs unseen.");
        foreach (var seen in root.All)
        {
            CheckField(seen);
        }
    }

    private static void CheckErrors(Player player, Seen root)
    {
        var form = player.Form;
        var unparsed = root.All.Where(each => each.IsUnparsed).Select(each => each.Field.Path).ToList();

        // The validator cannot see text that did not parse, which stands in for its field's errors and holds back its object's rules.
        bool IsComparable(FieldError error) =>
            unparsed.Count == 0 || !(unparsed.Contains(error.Path) || error.Message.StartsWith("self", StringComparison.Ordinal));
        var actual = form.Errors.Where(IsComparable).Select(Say).ToList();
        bool MayBeToCome(FieldError error) =>
            error.Code == "async" && !actual.Contains(Say(error)) && (!player.HasAskedAll || form.Field(error.Path).IsValidating);

        var fresh = BookingValidator.ValidateAsync(form.Values, Context).GetAwaiter().GetResult().Errors;
        Assert.Equal(string.Join("\n", fresh.Where(error => IsComparable(error) && !MayBeToCome(error)).Select(Say)), string.Join("\n", actual));
    }

    private static void CheckField(Seen seen)
    {
        var field = seen.Field;
        Require(field.IsValid == seen.All.All(each => each.Field.Errors.Count == 0), "IsValid differs from a scan");
        Require(field.IsTouched || !seen.Children.Any(child => child.Field.IsTouched), "is untouched around a touched field");
        Require(field.IsActive || (field.IsValid && !field.IsValidating), "is inactive, yet validated");
        Require(
            field.IsValidating == seen.Children.Any(child => child.Field.IsValidating)
                || (field.IsValidating && (seen.Value is Guest || field.Metadata.Name is nameof(Booking.Name) or nameof(Booking.Plate))),
            "IsValidating differs from a scan");
        if (!seen.IsInModel || seen.IsComputed)
        {
            return;
        }

        var differs = !seen.Same(seen.Held, seen.Read(nameof(FieldState<>.InitialValue))) || seen.All.Any(each => each.IsUnparsed);
        Require(field.IsDirty == differs, $"IsDirty is {field.IsDirty}");
        Require(
            !field.IsActive || seen.Same(seen.Held, seen.Value)
                || (seen.Value is string typed && string.Equals(typed.Trim(), ((string?)seen.Held)?.Trim(), StringComparison.OrdinalIgnoreCase)),
            "has a value that the model lacks");

        void Require(bool holds, string otherwise) => Assert.True(holds, $"'{field.Path}' {otherwise}.");
    }

    private static string Say(FieldError error) => $"{error.Path}:{error.Code}:{error.Message}";

    /// <summary>Subscribes to every field, and requires that no property changes unannounced.</summary>
    private sealed class Listener
    {
        private readonly Dictionary<FieldState, (string?[] Shown, HashSet<string> Heard)> _fields = [];

        public void Check(Seen root)
        {
            foreach (var seen in root.All)
            {
                var shown = Array.ConvertAll(s_observed, name => Show(seen.Read(name)));
                if (!_fields.TryGetValue(seen.Field, out var before))
                {
                    before = (shown, []);
                    var heard = before.Heard;
                    seen.Field.PropertyChanged += (_, change) => heard.Add(change.PropertyName!);
                }

                var unannounced = s_observed.Where((name, i) => shown[i] != before.Shown[i] && !before.Heard.Contains(name)).ToList();
                Assert.True(unannounced.Count == 0, $"'{seen.Field}' did not announce {string.Join(", ", unannounced)}.");
                before.Heard.Clear();
                _fields[seen.Field] = (shown, before.Heard);
            }
        }

        private static string? Show(object? value) => value is IEnumerable<FieldError> errors ? string.Join("|", errors.Select(Say)) : value?.ToString();
    }
}
