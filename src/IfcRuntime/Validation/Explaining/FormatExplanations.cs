using IfcCodegen.Scanning;

namespace IfcCodegen.Validation;

/// <summary>Explains the findings of the checks that no schema declares, and of those that were not finished.</summary>
internal static class FormatExplanations
{
    private const string ExportAgain = " Export the file again, and if the fault stays, tell the exporter's vendor.";

    private const string Unfinished =
        "This check could not be finished, so it has neither passed nor failed. The message gives the cause. "
        + "Correct the other findings and validate again; if this one stays, check the item by other means.";

    /// <summary>Leaves alone the findings that have an explanation.</summary>
    public static void Fill(List<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            finding.Explanation ??= OfCheck(finding.Rule);
            if (finding.Kind == FindingKind.Unevaluated)
            {
                finding.Explanation ??= Unfinished;
            }
        }
    }

    private static string? OfCheck(string rule) =>
        rule switch
        {
            SyntaxRules.Encoding =>
                "Characters are not stored in the way that the format prescribes, so accents and symbols may look "
                    + "wrong in other programs."
                    + ExportAgain,
            SyntaxRules.Escape =>
                "A text has a special character, such as a backslash or an accent, that is wrongly coded, so other "
                    + "programs may show it garbled. Retype the text in the authoring program and export again.",
            SyntaxRules.LetterCase => "A word that must be in capitals is not, and strict programs may refuse the file."
                + ExportAgain,
            SyntaxRules.Number =>
                "A number is not written in the way that the format prescribes, and strict programs may refuse or "
                    + "misread it."
                    + ExportAgain,
            SyntaxRules.StringLength =>
                "A text is longer than the format allows, and other programs may cut it or refuse the file. "
                    + "Shorten it in the authoring program and export again.",
            SyntaxRules.Value => "A value is garbled or wrongly written, so other programs may lose it." + ExportAgain,
            SyntaxRules.Record => "An item of the file is damaged, so what it describes may be missing from the model."
                + ExportAgain,
            SyntaxRules.InstanceName =>
                "An item has a number that is not allowed or that another item has too, so links may lead to the "
                    + "wrong item."
                    + ExportAgain,
            SyntaxRules.Section =>
                "A part of the file is missing, out of place or not understood, as when a transfer cuts a file "
                    + "short. Get a fresh copy, or export the file again.",
            SyntaxRules.TrailingText =>
                "There is text after the end of the model, and it is not read as a part of it. Make sure that two "
                    + "files were not joined, and export the file again.",
            SyntaxRules.XmlForm =>
                "The XML breaks off or is damaged here, so what follows may be missing from the model. Get a fresh "
                    + "copy, or export the file again.",
            SyntaxRules.XmlContent =>
                "A part of the XML does not have the form that the schema gives it, so it may be lost or misread."
                    + ExportAgain,
            SyntaxRules.HeaderEntry =>
                "The file's header, which says who made it and in which format, lacks an entry or has a faulty one."
                    + ExportAgain,
            SyntaxRules.HeaderValue =>
                "A detail in the file's header, such as its author or date, is missing or wrongly written. Fill it "
                    + "in under the export settings, and export again.",
            SyntaxRules.HeaderOrder =>
                "The entries of the file's header are in the wrong order, and strict programs may refuse the file."
                    + ExportAgain,
            SyntaxRules.HeaderSchema =>
                "The file's header does not name the schema that the file was read with, so other programs may "
                    + "refuse or misread it. Export it again in the agreed release.",
            SyntaxRules.UnknownEntity =>
                "The file has a kind of item that its release does not define, so other programs will skip it. "
                    + "Export it as a kind that the release has, or use a release that has this one.",
            SyntaxRules.UserDefinedEntity =>
                "This kind of item is the exporter's own, so it cannot be checked and other programs will skip it. "
                    + "If the receiver needs it, export it as a standard kind.",
            SyntaxRules.OtherRelease =>
                "The file was checked against another release than its own, so some warnings may be no faults. "
                    + "Export it in a supported release, or add the schema of its own.",
            SyntaxRules.PartialSchema =>
                "Only some of the rules of the file's release were at hand, so faults may have been missed. "
                    + "Validate it again with the release's full schema.",
            SyntaxRules.ExternalReference =>
                "A value is kept outside this file, so it was not checked. Check the other file too, or ask for an "
                    + "export that holds everything.",
            SyntaxRules.FindingLimit =>
                "There are so many findings that checking stopped early. Correct the commonest faults and validate "
                    + "again, or raise the limit.",
            _ => null,
        };
}
