using System.Text;

namespace FormGen.Generator.Emit;

/// <summary>Writes indented C#, with a blank line between members and none next to a brace.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _atBlockStart = true;
    private bool _wantsGap;

    public void Line(string line)
    {
        if (_wantsGap && !_atBlockStart)
        {
            _text.Append('\n');
        }

        _wantsGap = _atBlockStart = false;
        _text.Append(' ', _depth * 4).Append(line).Append('\n');
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    /// <summary>Puts a blank line before whatever comes next in this block.</summary>
    public void Gap() => _wantsGap = true;

    /// <summary>Starts a member with its documentation.</summary>
    public void Summary(string text)
    {
        Gap();
        Line($"/// <summary>{text}</summary>");
    }

    /// <summary>Writes a header and an opening brace; disposing closes it.</summary>
    public Scope Block(string? header, string close = "}")
    {
        if (header is not null)
        {
            Line(header);
        }

        Line("{");
        _depth++;
        _atBlockStart = true;
        return new(this, close);
    }

    public override string ToString() => _text.ToString();

    public readonly struct Scope(CodeWriter writer, string close) : IDisposable
    {
        public void Dispose()
        {
            writer._depth--;
            writer._wantsGap = false;
            writer.Line(close);
        }
    }
}
