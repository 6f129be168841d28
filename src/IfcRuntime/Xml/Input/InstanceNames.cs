using System.Globalization;
using System.Text;
using IfcCodegen.Values;

namespace IfcCodegen.Xml;

/// <summary>
/// Gives XML ids their Part 21 names. <c>i12</c> is <c>#12</c>. Any other id, and an instance without one, gets a
/// number above all of those. That is known only at the end of the file, so until then it has a provisional name.
/// </summary>
internal sealed class InstanceNames
{
    /// <summary>The numbers in ids lie below this, which leaves room above for the other instances.</summary>
    public const long MaxNumber = long.MaxValue / 2;

    /// <summary>Starts a provisional name. Part 21 text has no control characters, so it cannot be mistaken.</summary>
    private const char Provisional = '\u0001';

    private readonly Dictionary<string, Other> _others = new(StringComparer.Ordinal);
    private long _largestNumber;
    private int _otherCount;

    /// <summary>
    /// The ids that are referred to and never defined, each with the line of its first use and its name.
    /// </summary>
    public IEnumerable<(string Id, long Line, string Name)> Undefined =>
        _others
            .Where(entry => !entry.Value.IsDefined)
            .Select(entry => (entry.Key, entry.Value.Line, Resolve(entry.Value.Name)));

    public string Define(string? id, long line) => id is null ? NextProvisional() : NameOf(id, line, defines: true);

    public string Refer(string id, long line) => NameOf(id, line, defines: false);

    /// <summary>Takes note of the numbers in Part 21 text that the file holds as it is.</summary>
    public void Reserve(string text)
    {
        foreach (string after in text.Split('#').Skip(1))
        {
            int length = after.AsSpan().IndexOfAnyExceptInRange('0', '9');
            if (TryReadNumber(length < 0 ? after : after.AsSpan(0, length), out long number))
            {
                _largestNumber = Math.Max(_largestNumber, number);
            }
        }
    }

    /// <summary>A name as a number that is known at once: its own, or below zero for a provisional one.</summary>
    public static long KeyOf(string name)
    {
        long digits = long.Parse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture);
        return name[0] == Provisional ? -digits : digits;
    }

    /// <summary>The number for a key, once the whole file has been read.</summary>
    public long NumberOf(long key) => key < 0 ? _largestNumber - key : key;

    /// <summary>Text with its provisional names replaced, once the whole file has been read.</summary>
    public string Resolve(string text)
    {
        if (!text.Contains(Provisional, StringComparison.Ordinal))
        {
            return text;
        }

        string[] parts = text.Split(Provisional);
        var resolved = new StringBuilder(parts[0]);
        foreach (string part in parts.AsSpan(1))
        {
            int end = part.AsSpan().IndexOfAnyExceptInRange('0', '9');
            int length = end < 0 ? part.Length : end;
            Literals.AppendInstanceName(resolved, NumberOf(KeyOf(Provisional + part[..length])));
            resolved.Append(part.AsSpan(length));
        }

        return resolved.ToString();
    }

    /// <summary>A leading zero makes another id: <c>i01</c> is not <c>i1</c>.</summary>
    private static bool TryReadNumber(ReadOnlySpan<char> digits, out long number)
    {
        bool isNumber = long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out number);
        return isNumber && digits[0] != '0' && number < MaxNumber;
    }

    private string NameOf(string id, long line, bool defines)
    {
        ReadOnlySpan<char> digits = id.StartsWith(XmlForm.IdPrefix, StringComparison.Ordinal)
            ? id.AsSpan(XmlForm.IdPrefix.Length)
            : [];
        if (TryReadNumber(digits, out long number))
        {
            _largestNumber = Math.Max(_largestNumber, number);
            return string.Concat("#", digits);
        }

        if (!_others.TryGetValue(id, out Other? other))
        {
            other = new Other(NextProvisional(), line);
            _others[id] = other;
        }

        other.IsDefined |= defines;
        return other.Name;
    }

    private string NextProvisional()
    {
        _otherCount++;
        return string.Create(CultureInfo.InvariantCulture, $"{Provisional}{_otherCount}");
    }

    private sealed record Other(string Name, long Line)
    {
        public bool IsDefined { get; set; }
    }
}
