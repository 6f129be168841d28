using System.Globalization;

namespace IfcGenerator.Planning;

/// <summary>
/// The keywords and identifier characters of C#. They are not asked of Roslyn, so that every compiler and the ifc tool
/// give a schema the same names.
/// </summary>
internal static class CSharpWords
{
    private static readonly HashSet<string> Reserved = Words(
        """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
        else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
        is lock long namespace new null object operator out override params private protected public readonly ref return
        sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked
        unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue
        """
    );

    private static readonly HashSet<string> Contextual = Words(
        """
        add alias allows and ascending assembly async await by descending equals extension field file from get global
        group init into join let managed method module nameof not on or orderby param partial property record remove
        required scoped select set type typevar union unmanaged var when where with yield _
        """
    );

    public static bool IsReserved(string word) => Reserved.Contains(word);

    /// <summary>Whether the word is a keyword anywhere, if only in some places.</summary>
    public static bool IsKeyword(string word) => IsReserved(word) || Contextual.Contains(word);

    public static bool CanStartIdentifier(char character) =>
        character == '_'
        || char.IsLetter(character)
        || char.GetUnicodeCategory(character) == UnicodeCategory.LetterNumber;

    public static bool CanContinueIdentifier(char character) =>
        CanStartIdentifier(character)
        || char.GetUnicodeCategory(character)
            is UnicodeCategory.DecimalDigitNumber
                or UnicodeCategory.ConnectorPunctuation
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.Format;

    private static HashSet<string> Words(string text) =>
        [.. text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
