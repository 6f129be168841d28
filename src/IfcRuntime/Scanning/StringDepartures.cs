namespace IfcCodegen.Scanning;

/// <summary>The ways in which a string departs from Part 21 while its meaning stays plain.</summary>
[Flags]
internal enum StringDepartures
{
    None = 0,
    BareBackslash = 1,
    RawUtf8 = 2,
    RawCodePage = 4,
    LowerCaseHex = 8,
    ControlCharacter = 16,
    LoneSurrogate = 32,
}
