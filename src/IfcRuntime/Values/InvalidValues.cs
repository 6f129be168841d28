using IfcCodegen.Primitives;

namespace IfcCodegen.Values;

/// <summary>Looks for what is wrong with values whose types are not known.</summary>
internal static class InvalidValues
{
    /// <summary>The first malformed value or dangling reference, in any depth of lists.</summary>
    public static StepValue? FindFirst(IEnumerable<StepValue> values)
    {
        foreach (StepValue value in values)
        {
            if (CauseOf(value) is not (null or InvalidCause.External))
            {
                return value;
            }

            if (value.IsAggregate && FindFirst(value.AsList()) is { } element)
            {
                return element;
            }
        }

        return null;
    }

    /// <summary>Null for a value that is not invalid.</summary>
    public static InvalidCause? CauseOf(in StepValue value) =>
        value.Tag == Tag.Invalid ? (InvalidCause)Slot.Payload(value.Bits) : null;

    /// <summary>A reference that leads nowhere, or out of the file, is invalid too, but its syntax is sound.</summary>
    public static bool IsMalformed(in StepValue value) =>
        CauseOf(value) is InvalidCause.Malformed or InvalidCause.NestedTooDeeply;
}
