using System.Globalization;
using System.Text.RegularExpressions;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>The rules on uploaded files. The generated test reads the file itself, so the runtime needs no reference to ASP.NET Core.</summary>
internal static class FileRules
{
    private static readonly FileKind[] s_kinds =
    [
        new("Microsoft.AspNetCore.Http.IFormFile", "FileName", "Length"),
        new("Microsoft.AspNetCore.Components.Forms.IBrowserFile", "Name", "Size"),
    ];

    private static readonly (long Bytes, string Name)[] s_units =
        [(1_000_000_000, "GB"), (1L << 30, "GB"), (1_000_000, "MB"), (1L << 20, "MB"), (1_000, "KB"), (1L << 10, "KB"), (1, "bytes")];

    private static readonly Regex s_acceptEntry = new(@"^(\.[^\s,/*]+|[^\s,/*;.][^\s,/*;]*/(\*|[^\s,/*;]+))\z");

    public static RuleModel? MaxFileSize(RuleSite site)
    {
        var bytes = site.Attribute.Argument<long>(0);
        if (bytes <= 0)
        {
            return site.Invalid("The size must be above zero", 0);
        }

        var max = bytes.ToString(CultureInfo.InvariantCulture);
        var unit = s_units.First(each => bytes % each.Bytes == 0);
        var size = $"{(bytes / unit.Bytes).ToString(CultureInfo.InvariantCulture)} {unit.Name}";
        return Test(site, (file, kind) => $"{file}.{kind.Size} > {max}L") is { } test
            ? site.Rule("maxFileSize", test, JsonText.Object(("x-maxFileSize", max)), Code.Text(size), max + "L")
            : null;
    }

    public static RuleModel? FileType(RuleSite site)
    {
        var types = site.Attribute.Items(0).Select(item => item.IsNull ? "" : (string)item.Value!).ToList();
        if (types.Count == 0 || !types.TrueForAll(s_acceptEntry.IsMatch))
        {
            return site.Invalid("Give each type as an argument of its own, like \".pdf\", \"image/png\" or \"image/*\"");
        }

        var allowed = site.Static("string[]", $"[{Code.List(types.Select(Code.Text))}]");
        return Test(site, (file, kind) => $"!{Code.Services}FileChecks.IsAccepted({file}.{kind.Name}, {file}.ContentType, {allowed})") is { } test
            ? site.Rule("fileType", test, JsonText.Object(("x-accept", JsonText.Quote(string.Join(",", types)))), Code.Text(Code.List(types)))
            : null;
    }

    private static string? Test(RuleSite site, Func<string, FileKind, string> failsWhen)
    {
        var item = site.Category == TypeCategory.List ? site.Type.ItemType() : null;
        var type = item ?? site.Type;
        var kind = Array.Find(s_kinds, each => type.Is(each.Interface) || type.Implements(each.Interface));
        if (!site.Fits(kind is not null, "IFormFile, IBrowserFile and lists of them"))
        {
            return null;
        }

        site.Scope.ReadsContents();
        var cast = type.Is(kind!.Interface) ? "{0}" : $"((global::{kind.Interface}){{0}})";
        return item is null
            ? failsWhen(cast.Replace("{0}", site.Value), kind)
            : $"global::System.Linq.Enumerable.Any({site.Value}, static file => {(item.CanBeNull() ? "file is not null && " : "")}{failsWhen(cast.Replace("{0}", "file"), kind)})";
    }

    private sealed record FileKind(string Interface, string Name, string Size);
}
