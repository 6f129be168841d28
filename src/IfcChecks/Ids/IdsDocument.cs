using IfcCodegen.Checks.Ids.Reading;

namespace IfcCodegen.Checks;

/// <summary>
/// An Information Delivery Specification (IDS 1.0): what a client asks of a model. Any number of models may be checked
/// against it, also at once.
/// </summary>
public sealed class IdsDocument
{
    internal IdsDocument(string title, IReadOnlyList<IdsSpecification> specifications)
    {
        Title = title;
        Specifications = specifications;
    }

    /// <summary>The title that its author gave it.</summary>
    public string Title { get; }

    /// <summary>The specifications, in the file's order.</summary>
    public IReadOnlyList<IdsSpecification> Specifications { get; }

    /// <summary>Reads an IDS file.</summary>
    /// <exception cref="IdsFormatException">It is malformed.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static IdsDocument Load(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Load(stream);
    }

    /// <summary>Reads an IDS from a stream, which stays open.</summary>
    /// <exception cref="IdsFormatException">It is malformed.</exception>
    public static IdsDocument Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return DocumentReader.Read(IdsXml.Load(stream));
    }

    /// <summary>Reads an IDS from its XML.</summary>
    /// <exception cref="IdsFormatException">It is malformed.</exception>
    public static IdsDocument Parse(string xml)
    {
        ArgumentNullException.ThrowIfNull(xml);
        return DocumentReader.Read(IdsXml.Parse(xml));
    }

    /// <summary>The title.</summary>
    public override string ToString() => Title;
}
