namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// The colours of an item's single faces. A triangle carries its colour as a negative tag, which survives booleans;
/// other tags mean that it has none of its own.
/// </summary>
internal sealed class FacePalette
{
    /// <summary>The tag of a face without a colour of its own.</summary>
    public const int NoColour = 0;

    private readonly List<Colour> _colours = [];
    private Dictionary<Colour, int>? _tags;

    public bool IsEmpty => _colours.Count == 0;

    public int TagOf(Colour? colour)
    {
        if (colour is not { } known)
        {
            return NoColour;
        }

        _tags ??= [];
        if (!_tags.TryGetValue(known, out int tag))
        {
            // The bitwise complement maps the positions 0, 1, 2 to the tags -1, -2, -3, and back.
            tag = ~_colours.Count;
            _tags.Add(known, tag);
            _colours.Add(known);
        }

        return tag;
    }

    public Colour? ColourOf(int tag) => tag < 0 && ~tag < _colours.Count ? _colours[~tag] : null;
}
