using System.Text.Json;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>Drafts and auto-save keep up with any sequence of edits.</summary>
public class RandomSavingTests
{
    private const int Steps = 30;

    [Fact]
    public void A_draft_gives_a_new_form_the_same_values_and_text() => Games.Play((player, seed) =>
    {
        var store = new MemoryDraftStore();
        var drafts = player.Form.UseDrafts(store, "key");
        for (var step = 0; step < Steps; step++)
        {
            player.Play(Seen.Scan(player.Form, opensNullGroups: seed % 2 == 0));

            // Unlike a flush, this writes even after other values were loaded.
            Assert.True(player.Await(drafts.DiscardAsync()));
            using var twin = new BookingFormState(player.Form.InitialValues, player.Options);
            var copy = new MemoryDraftStore();
            player.Await(copy.TryReplaceAsync("key", null, player.Await(store.LoadAsync("key").AsTask())).AsTask());
            var result = player.Await(twin.UseDrafts(copy, "key").RestoreAsync());

            // A program may set a read-only field, or put null where none is declared. A draft may not.
            Assert.All(result.Problems, problem => Assert.True(problem.Kind == DraftProblemKind.NotWritable || IsNull(player.Form.Field(problem.Path)), problem.ToString()));
            if (result.Problems.Count == 0 && (result.Restored || !player.HasSubmitted))
            {
                var root = Seen.Scan(player.Form, opensNullGroups: false);
                Assert.True(root.Same(player.Form.Values, twin.Values), $"Restored {Json(twin.Values)}\nin place of {Json(player.Form.Values)}");
                Assert.Equal(Unparsed(player.Form), Unparsed(twin));
                Assert.Equal(player.Form.IsDirty, twin.IsDirty);
            }
        }
    });

    [Fact]
    public void What_auto_save_calls_clean_is_what_the_server_holds() => Games.Play((player, seed) =>
    {
        var form = player.Form;
        var (loaded, held) = (player.Loaded, form.InitialValues);
        var faults = new List<string>();
        var saving = form.UseAutoSave(Save, new() { Delay = TimeSpan.FromMilliseconds(50) });
        for (var step = 0; step < Steps; step++)
        {
            player.Play(Seen.Scan(form, opensNullGroups: seed % 2 == 0));
            (loaded, held) = (player.Loaded, loaded == player.Loaded ? held : BookingValidator.Normalize(player.Loaded));
            if ((seed + step) % 3 == 0)
            {
                player.Settle();
            }

            var root = Seen.Scan(form, opensNullGroups: false);
            var (stored, initial) = (BookingValidator.Normalize(held), BookingValidator.Normalize(form.InitialValues));
            Assert.True(root.Same(stored, initial), $"The server has {Json(stored)}\nand the form counts on {Json(initial)}");
            Assert.Equal(!root.Same(form.Values, form.InitialValues) || Unparsed(form).Count > 0, form.IsDirty);
        }

        Assert.True(player.Await(saving.FlushAsync()) || !form.IsValid, "A valid form was left unsaved.");
        Assert.Empty(faults);

        Task Save(FieldChange change, Booking values, CancellationToken token)
        {
            var (over, done) = (player.Loaded, new TaskCompletionSource());
            using var server = new BookingFormState(values, player.Options);
            if (player.OpenSaves.Count > 0 || (form.Field(change.Path).IsActive && !server.Field(change.Path).IsActive))
            {
                faults.Add($"{change.Path} was saved during another save, or among values that hide it.");
            }

            player.Story.Add($"saving {change.Path}");
            player.OpenSaves.Enqueue(() =>
            {
                player.Story.Add("saved");
                held = over == player.Loaded ? values : held;
                done.SetResult();
            });
            return done.Task;
        }
    });

    private static bool IsNull(FieldState field) => field.GetType().GetProperty(nameof(FieldState<>.Value))!.GetValue(field) is null;

    private static string Json(Booking values) => JsonSerializer.Serialize(values);

    private static List<string> Unparsed(FormState form) =>
        [.. form.Errors.Where(error => error.Code == "parse").Select(error => $"{error.Path}={form.Field(error.Path).Text}")];
}
