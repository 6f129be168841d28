using IfcCodegen.Metadata;

namespace IfcCodegen.Validation;

/// <summary>Explains the findings on what an entity declares: its attributes, inverses and UNIQUE rules.</summary>
internal static class DeclarationExplanations
{
    public const string WrongValueCount =
        "This item has more or fewer values than its kind has, so none of them can be trusted. Often it was written "
        + "for another release than the file names. Export the file again in the agreed release.";

    public const string AbstractEntity =
        "This item is of a general kind that may not be used by itself. Export it as one of the more specific kinds.";

    public const string WrongCombination =
        "This item is declared as a combination of kinds that the schema does not allow. " + TellVendor;

    private const string TellVendor = "Export the file again, and if the fault stays, tell the exporter's vendor.";
    private const string Correct = "Correct it in the authoring program and export again.";

    public static string OfValue(EntityType entity, EntityAttribute attribute, ValueFaultKind kind)
    {
        string field = $"The field '{PlainWords.OfName(attribute.Name)}' of this {entity}";
        return kind switch
        {
            ValueFaultKind.Missing =>
                $"{field} lacks a value that is required. Fill it in, in the authoring program, and export again.",
            ValueFaultKind.MissingInstance =>
                $"{field} points to an item that is not in the file, so that information is lost. {TellVendor}",
            ValueFaultKind.UnknownItem =>
                $"{field} has a choice that is not on the schema's list. Pick one from the list, and export again.",
            ValueFaultKind.WrongCount => $"{field} has too few or too many entries. {Correct}",
            ValueFaultKind.WrongWidth =>
                $"{field} is longer or shorter than is allowed, so other programs may cut or refuse it. {Correct}",
            ValueFaultKind.Repeated =>
                $"{field} lists the same entry twice. Remove the repeat in the authoring program, and export again.",
            ValueFaultKind.Notation =>
                $"{field} is not written in the way that the format prescribes for it. {TellVendor}",
            _ => $"{field} holds the wrong kind of value, so other programs may ignore or misread it. {TellVendor}",
        };
    }

    public static string OfInverse(EntityType entity, EntityAttribute inverse, int found, bool isTooFew)
    {
        string wanted = inverse.Type switch
        {
            AggregateType { HasComputedBounds: true } => isTooFew ? "more" : "fewer",
            AggregateType bounded => PlainWords.OfRange(bounded.LowerBound, bounded.UpperBound),
            _ => "exactly 1",
        };
        string advice = isTooFew
            ? "Link it to what it belongs to, or remove it if it is unused"
            : "Remove the links that are too many";
        string link = $"links of the kind '{PlainWords.OfName(inverse.Name)}' (from {inverse.ReferringEntity})";
        return FormattableString.Invariant(
            $"The number of {link} to this {entity} is {found}, and must be {wanted}. {advice}, and export again."
        );
    }

    public static string OfUnique(EntityType entity, SchemaRule rule)
    {
        IEnumerable<string> fields = rule.UniqueAttributes.Select(attribute =>
            PlainWords.OfName(entity.AttributeWithId(attribute)!.Name)
        );
        return $"Another {entity} has the same {string.Join(" and ", fields)}, so the two cannot be told apart. "
            + "Change one of them, or remove it if it is a copy, and export again.";
    }
}
