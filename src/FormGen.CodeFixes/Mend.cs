namespace FormGen.CodeFixes;

/// <summary>What a fix would do about one diagnostic.</summary>
internal sealed record Mend(string Title, params Edit[] Edits);
