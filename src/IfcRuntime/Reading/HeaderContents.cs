using System.Globalization;
using IfcCodegen.Scanning;
using IfcCodegen.Values;

namespace IfcCodegen.Reading;

/// <summary>
/// Holds the texts of a header against the widths and forms that Part 21 gives them. Reading does not depend on those,
/// so each fault is a warning. The texts can be edited, so they are checked as they are now.
/// </summary>
internal static class HeaderContents
{
    private const int MaxTextLength = 256;
    private const int MaxSchemaNameLength = 1024;

    private static readonly string[] ImplementationLevels = ["1", "2", "2;1", "2;2", "3;1", "3;2", "4;1", "4;2", "4;3"];

    public static IEnumerable<SyntaxNote> Check(StepHeader header, long headerEnd)
    {
        foreach (MandatoryEntry mandatory in HeaderSchema.Mandatory)
        {
            // An entry that lacks the right values has an error for that.
            HeaderEntry? entry = header.Entries.Find(entry => entry.Keyword == mandatory.Keyword);
            if (entry is null || entry.IsDamaged || !mandatory.Accepts(entry.Values))
            {
                continue;
            }

            foreach (HeaderField field in mandatory.Fields)
            {
                if (FindFault(field, entry.Values[field.Position]) is { } fault)
                {
                    long offset = entry.Source?.Start ?? headerEnd;
                    var note = SyntaxNote.Warning(offset, SyntaxRules.HeaderValue, $"{field} {fault}.");
                    yield return note with
                    {
                        Kind = FindingKind.Header,
                    };
                }
            }
        }
    }

    private static string? FindFault(HeaderField field, StepValue value)
    {
        if (field == HeaderField.TimeStamp && !IsTimeStamp(value.Text))
        {
            return $"is {ValueText.Of(value)}, and should be a date and a time such as '2026-01-31T14:05:00'";
        }

        if (field == HeaderField.ImplementationLevel && !ImplementationLevels.Contains(value.Text))
        {
            return $"is {ValueText.Of(value)}, and should be a level of Part 21 such as '2;1'";
        }

        int maxLength = field == HeaderField.SchemaIdentifiers ? MaxSchemaNameLength : MaxTextLength;
        IReadOnlyList<StepValue> texts = field.IsList ? value.AsList() : [value];
        foreach (StepValue text in texts)
        {
            int length = text.Text.EnumerateRunes().Count();
            if (length > maxLength)
            {
                return FormattableString.Invariant($"has a text of {length} characters, and may have {maxLength}");
            }
        }

        return null;
    }

    /// <summary>The extended form of ISO 8601, with or without a fraction of a second and a time zone.</summary>
    private static bool IsTimeStamp(ReadOnlySpan<char> text)
    {
        const string Form = "yyyy-MM-ddTHH:mm:ss";
        if (text.Length < Form.Length)
        {
            return false;
        }

        ReadOnlySpan<char> zone = text[Form.Length..];
        if (zone is ['.' or ',', >= '0' and <= '9', ..])
        {
            zone = zone[1..].TrimStart("0123456789");
        }

        CultureInfo invariant = CultureInfo.InvariantCulture;
        bool isOffset =
            zone is ['+' or '-', ..]
            && TimeSpan.TryParseExact(zone[1..].ToString(), ["hh", @"hh\:mm"], invariant, out _);
        bool isTime = DateTime.TryParseExact(text[..Form.Length], Form, invariant, DateTimeStyles.None, out _);
        return isTime && (zone is "" or "Z" || isOffset);
    }
}
