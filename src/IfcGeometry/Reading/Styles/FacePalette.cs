namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// The colours of an item's single faces. A triangle carries its colour as a negative tag, which survives booleans;
/// other tags mean that it has none of its own.
/// </summary>
internal sealed class FacePalette
{
    private readonly List<Colour> _colours = [];
    private Dictionary<Colour, int>? _tags;

    public bool IsEmpty => _colours.Count == 0;

    public int TagOf(Colour? colour)
    {
        if (colour is not { } known)
        {
            return 0;
        }

        if (!(_tags ??= []).TryGetValue(known, out int tag))
        {
            _tags.Add(known, tag = ~_colours.Count);
            _colours.Add(known);
        }

        return tag;
    }

    public Colour? ColourOf(int tag) => tag < 0 && ~tag < _colours.Count ? _colours[~tag] : null;
}
