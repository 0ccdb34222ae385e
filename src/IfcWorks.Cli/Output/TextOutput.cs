using System.Text;

namespace IfcWorks.Cli.Output;

/// <summary>Writes UTF-8 with line feeds through a buffer, whatever the machine's settings.</summary>
internal sealed class TextOutput(Stream stream)
{
    private const int BufferSize = 1 << 16;
    private byte[] buffer = [];
    private int used;

    public TextOutput Write(ReadOnlySpan<char> text)
    {
        Advance(Encoding.UTF8.GetBytes(text, GetSpan(3 * text.Length)));
        return this;
    }

    public TextOutput Write(ReadOnlySpan<byte> text)
    {
        text.CopyTo(GetSpan(text.Length));
        used += text.Length;
        return this;
    }

    /// <summary>Repeats an ASCII character; not at all if the count is negative.</summary>
    public TextOutput Write(char ascii, int count = 1)
    {
        foreach (ref byte each in GetSpan(count)[..Math.Max(count, 0)]) (each, used) = ((byte)ascii, used + 1);
        return this;
    }

    public TextOutput EndLine() => Write('\n');

    public void Flush()
    {
        (int count, used) = (used, 0);
        if (count > 0) stream.Write(buffer, 0, count);
    }

    public void Advance(int count) => used += count;

    /// <summary>Room for at least so many bytes. <see cref="Advance"/> says how many were written.</summary>
    public Span<byte> GetSpan(int size)
    {
        if (used + size > buffer.Length) Flush();
        if (size > buffer.Length) buffer = new byte[Math.Max(BufferSize, size)];
        return buffer.AsSpan(used);
    }
}
