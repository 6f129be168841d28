using IfcGenerator.Disk;
using IfcGenerator.Inputs;

namespace IfcCodegen.Cli.Generating;

/// <summary>Finds a schema and its companions, as IfcCodegen.targets does for an item.</summary>
internal static class SchemaInputs
{
    private const string CoreName = "Core";
    private const string SharedExplanations = "IFC.explanations";

    private static readonly string[] CompanionExtensions = [".errata", ".map", ".xmlform", ".explanations"];

    /// <summary>The name of each in an IfcSchema item, and in C#. The project embeds its files under the latter.</summary>
    private static readonly (string Item, string Name)[] Releases =
    [
        ("IFC2X3", "Ifc2x3"),
        ("IFC4", "Ifc4"),
        ("IFC4X3_ADD2", "Ifc4x3"),
        (CoreName, CoreName),
    ];

    /// <summary>The files of a path or of a release's name, the schema first.</summary>
    public static List<InputFile> Of(string argument)
    {
        if (InputFile.KindOf(argument) == InputKind.Schema)
        {
            return OfFile(argument);
        }

        foreach ((string item, string name) in Releases)
        {
            string[] spellings = [item, name];
            if (spellings.Contains(argument, StringComparer.OrdinalIgnoreCase))
            {
                return OfRelease(item, name);
            }
        }

        string items = string.Join(", ", Releases.Select(release => release.Item));
        throw new UsageException($"{argument} is neither a file that ends in .exp nor one of {items}.");
    }

    private static List<InputFile> OfFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new UsageException($"There is no file {path}.");
        }

        IEnumerable<string> companions = CompanionExtensions
            .Select(extension => Path.ChangeExtension(path, extension))
            .Where(File.Exists);
        return [.. companions.Prepend(path).Select(ReadFile)];
    }

    private static InputFile ReadFile(string path) =>
        new(path, TextFile.Read(path) ?? throw new UsageException($"{path} is not a text file."));

    private static List<InputFile> OfRelease(string item, string name)
    {
        InputFile schema = ReadEmbedded(name + ".exp")
            ?? throw new UsageException($"This build of the tool lacks the official schema {item}.");
        List<InputFile> files = [schema with { Namespace = $"IfcCodegen.{name}", Name = name }];

        List<string> companions = [.. CompanionExtensions.Select(extension => name + extension)];
        if (name != CoreName)
        {
            companions.Add(SharedExplanations);
        }

        foreach (InputFile companion in companions.Select(ReadEmbedded).OfType<InputFile>())
        {
            files.Add(companion with { AppliesTo = schema.Path });
        }

        return files;
    }

    private static InputFile? ReadEmbedded(string name)
    {
        using Stream? stream = typeof(SchemaInputs).Assembly.GetManifestResourceStream(name);
        if (stream is null)
        {
            return null;
        }

        using var reader = new StreamReader(stream);
        return new InputFile(name, reader.ReadToEnd());
    }
}
