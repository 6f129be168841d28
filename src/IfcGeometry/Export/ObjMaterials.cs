using System.Globalization;
using System.Text;

namespace IfcCodegen.Geometry.Export;

/// <summary>The colours of an OBJ file, which lie in an MTL file beside it.</summary>
internal sealed class ObjMaterials(string objPath)
{
    private readonly Dictionary<Colour, string> _names = [];
    private readonly StringBuilder _text = new();

    public string FileName { get; } = FileNameFor(objPath);

    /// <summary>The file, with the colours that have been named by the time that its one chunk is taken.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Chunks()
    {
        yield return Encoding.UTF8.GetBytes(_text.ToString());
    }

    public string NameOf(Colour colour)
    {
        if (!_names.TryGetValue(colour, out string? name))
        {
            CultureInfo invariant = CultureInfo.InvariantCulture;
            name = string.Create(invariant, $"colour{_names.Count}");
            _names.Add(colour, name);
            _text.Append(invariant, $"newmtl {name}\n");
            _text.Append(invariant, $"Kd {colour.Red:0.####} {colour.Green:0.####} {colour.Blue:0.####}\n");
            _text.Append(invariant, $"d {1 - colour.Transparency:0.####}\n");
        }

        return name;
    }

    /// <summary>
    /// OBJ has no quoting, so <c>mtllib my house.mtl</c> names two files. Such a name is made one word, and a hash
    /// keeps it from replacing the colours of a <c>my_house.obj</c>.
    /// </summary>
    private static string FileNameFor(string objPath)
    {
        string stem = Path.GetFileNameWithoutExtension(objPath);
        string word = Labels.AsOneWord(stem);
        if (word == stem)
        {
            return $"{stem}.mtl";
        }

        return string.Create(CultureInfo.InvariantCulture, $"{word}-{HashOf(stem):x8}.mtl");
    }

    /// <summary>FNV-1a, since a string's own hash code differs from run to run.</summary>
    private static uint HashOf(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;
        uint hash = OffsetBasis;
        foreach (char letter in text)
        {
            hash = (hash ^ letter) * Prime;
        }

        return hash;
    }
}
