using System.IO.Compression;
using System.Text;

namespace IfcCodegen.Tests;

internal static class Models
{
    public static string FileOf(string records) => StepText.File("WORKSHOP", records);

    public static StepModel Open(string records) => OpenFile(FileOf(records));

    public static StepModel OpenFile(string text, StepReadOptions? options = null) =>
        OpenBytes(Encoding.UTF8.GetBytes(text), options);

    public static StepModel OpenBytes(byte[] bytes, StepReadOptions? options = null) =>
        StepModel.Open(bytes, options ?? new StepReadOptions(), WorkshopSchema.Instance);

    /// <summary>A record of the entity whose first attribute is any string, and whose second is any real.</summary>
    public static string Sample(
        int id,
        string text = "$",
        string amount = "$",
        string whole = "$",
        string choice = "$"
    ) => $"#{id}=SAMPLE({text},{amount},{whole},$,$,$,{choice},$,$);";

    /// <summary>The texts for the numbers from 1 up to a count, one after another.</summary>
    public static string Repeated(int count, Func<int, string> text) =>
        string.Concat(Enumerable.Range(1, count).Select(text));

    public static byte[] Bytes(this StepModel model, bool reformat = false)
    {
        using var stream = new MemoryStream();
        model.Save(stream, new StepWriteOptions { Reformat = reformat });
        return stream.ToArray();
    }

    public static string Text(this StepModel model, bool reformat = false) =>
        Encoding.UTF8.GetString(model.Bytes(reformat));

    /// <summary>The findings as <c>E rule #id</c> for errors and <c>W rule #id</c> for warnings.</summary>
    public static string Summary(this StepModel model, ValidationOptions? options = null) =>
        string.Join(", ", model.Validate(options ?? new ValidationOptions()).Findings.Select(Summary));

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in entries)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name, CompressionLevel.NoCompression).Open());
                writer.Write(text);
            }
        }

        return stream.ToArray();
    }

    private static string Summary(Finding finding)
    {
        string summary = $"{finding.Severity.ToString()[0]} {finding.Rule}";
        return finding.InstanceId is { } id ? $"{summary} #{id}" : summary;
    }
}
