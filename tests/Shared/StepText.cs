using System.Text;

namespace IfcCodegen.Testing;

/// <summary>Makes small files from their records.</summary>
internal static class StepText
{
    /// <summary>The line of the first record.</summary>
    public const int FirstLine = 8;

    public static string File(string schema, string records) =>
        $"""
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');
            FILE_SCHEMA(('{schema}'));
            ENDSEC;
            DATA;
            {records}
            ENDSEC;
            END-ISO-10303-21;

            """;

    public static byte[] Bytes(string schema, string records) => Encoding.UTF8.GetBytes(File(schema, records));
}
