namespace FormGen.State;

/// <summary>Puts a server's messages on the fields that its keys name.</summary>
internal static class ServerErrors
{
    /// <summary>Replaces all server errors. A key that names no active field gives a form error.</summary>
    public static void Replace(FormEngine form, IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        var byNode = errors
            .SelectMany(entry => (entry.Value ?? []).Select(message => (Node: Locate(form.Root, entry.Key ?? ""), Message: message)))
            .ToLookup(entry => entry.Node, entry => entry.Message);
        Clear(form.Root);
        form.Submission.IsRejected = false;
        foreach (var messages in byNode)
        {
            Set(messages.Key, [.. messages]);
        }
    }

    public static void Set(Node node, IReadOnlyList<string> messages)
    {
        if (node.IsActive)
        {
            node.EnsureErrors().SetServer(messages);
        }
        else
        {
            var ofForm = node.Form.Root.EnsureErrors();
            ofForm.SetServer([.. ofForm.FromServer.Select(error => error.Message), .. messages]);
        }

        if (messages.Count > 0)
        {
            node.Form.Submission.NoteRejection();
        }
    }

    public static void Clear(Node root) => root.Visit(static node => node.Errors?.SetServer([]));

    // System.Text.Json writes "$.email" for a value that it could not read.
    private static Node Locate(Node root, string key) =>
        NodeFinder.Find(root, key.StartsWith("$.", StringComparison.Ordinal) ? key[2..] : key, loosely: true) is { IsActive: true } node
            ? node
            : root;
}
