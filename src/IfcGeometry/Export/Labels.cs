using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// What exported files call an instance. These are read late-bound, so that a broken name cannot stop an export.
/// </summary>
internal static class Labels
{
    /// <summary>The most characters that the schema allows in a name.</summary>
    private const int MaxRepeatedLength = 255;

    // Where every product has these attributes, and so also one of an unknown entity.
    private const int GlobalIdPosition = 0;
    private const int NamePosition = 2;

    public static string NameOf(StepEntity instance)
    {
        string? name = TextOf(instance, nameof(IfcRoot.Name), NamePosition);
        return string.IsNullOrEmpty(name) ? instance.ToString() : name;
    }

    public static string? GlobalIdOf(StepEntity instance) =>
        TextOf(instance, nameof(IfcRoot.GlobalId), GlobalIdPosition);

    /// <summary>For OBJ, where a space parts names, # starts a comment and a final backslash joins lines.</summary>
    public static string AsOneWord(string name) => string.Concat(name.Select(letter => IsSafe(letter) ? letter : '_'));

    /// <summary>The start of a name, for where a file repeats it for each part of a product.</summary>
    public static string Shortened(string name)
    {
        if (name.Length <= MaxRepeatedLength)
        {
            return name;
        }

        bool splitsPair = char.IsHighSurrogate(name[MaxRepeatedLength - 1]);
        return name[..(splitsPair ? MaxRepeatedLength - 1 : MaxRepeatedLength)];
    }

    private static bool IsSafe(char letter) =>
        !char.IsWhiteSpace(letter) && !char.IsControl(letter) && letter is not ('#' or '\\');

    private static string? TextOf(StepEntity instance, string attribute, int position)
    {
        StepValue value = instance switch
        {
            IfcRoot => instance.GetValue(attribute),
            { EntityType.IsKnown: false } => instance.RecordValues.ElementAtOrDefault(position),
            _ => default,
        };
        return value.Kind == StepValueKind.String ? value.AsString() : null;
    }
}
