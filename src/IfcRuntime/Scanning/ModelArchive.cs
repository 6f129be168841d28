using System.IO.Compression;

namespace IfcCodegen.Scanning;

/// <summary>The zip archive that a model came in, which is kept so that saving can keep its other entries.</summary>
internal sealed class ModelArchive
{
    /// <summary>Deflate packs no tighter than this, so an entry that claims to be longer gets no room for it.</summary>
    private const int MaxCompressionRatio = 1100;

    private ModelArchive(byte[] bytes, string entryName)
    {
        Bytes = bytes;
        EntryName = entryName;
    }

    /// <summary>In the order of preference, where one folder has several.</summary>
    private enum Format
    {
        Ifc,
        IfcXml,
        Step,
        Other,
    }

    public byte[] Bytes { get; }

    /// <summary>The path of the model inside the archive.</summary>
    public string EntryName { get; }

    private static ReadOnlySpan<byte> EndOfEntryList => "PK\x05\x06"u8;

    /// <summary>Whether a file starts with the first entry of an archive, or with the end of an empty one.</summary>
    public static bool IsArchive(SourceText file) =>
        file.From(0).StartsWith("PK\x03\x04"u8) || file.From(0).StartsWith(EndOfEntryList);

    public static ModelArchive Unpack(SourceText file, StepReadOptions options, out SourceText model)
    {
        if (file.Length > Array.MaxLength)
        {
            throw new StepFormatException("The archive is larger than 2 GB. Unpack it first.");
        }

        byte[] bytes = file.From(0).ToArray();
        try
        {
            using ZipArchive archive = Open(bytes);
            ZipArchiveEntry entry = ChooseEntry(archive);
            model = ReadEntry(entry, bytes, options);
            return new ModelArchive(bytes, entry.FullName);
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            // An archive ends with the list of its entries.
            bool hasEnd = bytes.AsSpan().LastIndexOf(EndOfEntryList) >= 0;
            string cause = hasEnd
                ? exception.Message
                : "It ends without its list of entries, so it may have been cut short.";
            throw new StepFormatException($"The archive is damaged: {cause}", exception);
        }
    }

    /// <summary>Whether an exception is one of those that the zip reader throws on a damaged archive.</summary>
    public static bool IsDamage(Exception exception) =>
        exception is InvalidDataException or IOException or NotSupportedException or ArgumentException;

    public ZipArchive Open() => Open(Bytes);

    private static ZipArchive Open(byte[] bytes) => new(new MemoryStream(bytes, writable: false));

    private static SourceText ReadEntry(ZipArchiveEntry entry, byte[] archiveBytes, StepReadOptions options)
    {
        if (entry.Length > options.MaxUnpackedBytes)
        {
            throw TooLarge(options.MaxUnpackedBytes);
        }

        using Stream content = entry.Open();
        var text = SourceText.WithCapacity(Math.Clamp(entry.Length, 0, archiveBytes.LongLength * MaxCompressionRatio));
        bool isWhole = text.TryAppendAll(content, options.MaxUnpackedBytes, options.CancellationToken);
        if (!isWhole)
        {
            throw TooLarge(options.MaxUnpackedBytes);
        }

        uint recordedChecksum = ZipFormat.ReadChecksums(entry.Archive, archiveBytes)[entry];
        if (Crc32.Of(text) != recordedChecksum)
        {
            throw new InvalidDataException($"{entry.FullName} does not match its checksum.");
        }

        return text;
    }

    /// <summary>
    /// The model lies in the main folder, and what it links to, other models too, in folders below. Where a whole
    /// folder was packed, the main one is the highest that has a model.
    /// </summary>
    private static ZipArchiveEntry ChooseEntry(ZipArchive archive)
    {
        const int MaxNamesShown = 3;
        List<ZipArchiveEntry> files = [.. archive.Entries.Where(IsVisibleFile)];
        List<ZipArchiveEntry> models = files.FindAll(entry => FormatOf(entry) != Format.Other);
        if (models.Count == 0 && files.Count == 1)
        {
            return files[0];
        }

        if (models.Count == 0)
        {
            throw new StepFormatException("The archive holds no .ifc file.");
        }

        int mainDepth = models.Min(FolderDepth);
        models.RemoveAll(entry => FolderDepth(entry) != mainDepth);
        Format format = models.Min(FormatOf);
        models.RemoveAll(entry => FormatOf(entry) != format);
        if (models.Count > 1)
        {
            string names = string.Join(", ", models.Take(MaxNamesShown));
            throw new StepFormatException(
                $"The archive holds {models.Count} models ({names}). Unpack the one to read."
            );
        }

        return models[0];
    }

    private static int FolderDepth(ZipArchiveEntry entry) =>
        entry.FullName.Split('/', '\\').Count(part => part is not ("" or "."));

    /// <summary>A folder has no name, and macOS adds a hidden twin, such as <c>._a.ifc</c>, of each file.</summary>
    private static bool IsVisibleFile(ZipArchiveEntry entry) =>
        entry.Name.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal);

    private static Format FormatOf(ZipArchiveEntry entry) =>
        Path.GetExtension(entry.Name).ToUpperInvariant() switch
        {
            ".IFC" => Format.Ifc,
            ".IFCXML" => Format.IfcXml,
            ".STP" or ".STEP" or ".P21" or ".STPX" => Format.Step,
            _ => Format.Other,
        };

    private static StepFormatException TooLarge(long maxBytes)
    {
        const string Option = $"{nameof(StepReadOptions)}.{nameof(StepReadOptions.MaxUnpackedBytes)}";
        return new StepFormatException($"The archive unpacks to more than the limit of {maxBytes} bytes ({Option}).");
    }
}
