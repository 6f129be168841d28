namespace IfcCodegen.Scanning;

/// <summary>
/// Puts a string's departures from Part 21 into words. Of several under one rule, it tells the worst.
/// </summary>
internal static class DepartureMessages
{
    public static string? OnEscapes(StringDepartures departures)
    {
        if (departures.HasFlag(StringDepartures.BareBackslash))
        {
            return @"A string has a backslash that starts no valid escape. It is read as itself; write \\ for one.";
        }

        if (departures.HasFlag(StringDepartures.LoneSurrogate))
        {
            return "A string has an escape for half of a surrogate pair, which is no character. It is kept as it is.";
        }

        if (departures.HasFlag(StringDepartures.LowerCaseHex))
        {
            return "A string has an escape with lower-case hexadecimal digits.";
        }

        return null;
    }

    public static string? OnEncoding(StringDepartures departures, SourceText source)
    {
        if (departures.HasFlag(StringDepartures.RawCodePage))
        {
            string encoding = (source.FallbackEncoding ?? StringDecoder.DefaultCodePage).WebName;
            return "A string has bytes that are neither ASCII nor UTF-8. "
                + $@"They are read as {encoding}; write them with \X2\.";
        }

        if (departures.HasFlag(StringDepartures.RawUtf8) && !source.IsThirdEdition)
        {
            return @"A string has characters beyond ASCII. They are read as UTF-8; write them with \X2\.";
        }

        if (departures.HasFlag(StringDepartures.ControlCharacter))
        {
            return @"A string has a control character. Write it with \X\.";
        }

        return null;
    }
}
