using IfcCodegen.Reading;

namespace IfcCodegen.Writing;

/// <summary>Saves a model to a stream, or to a file that is replaced in one step.</summary>
internal static class ModelSaver
{
    /// <summary>The name of the model in an archive that has no file name to take it from.</summary>
    private const string DefaultName = "model";

    public static IReadOnlyList<Finding> Save(Document document, string path, StepWriteOptions options)
    {
        bool compress = options.Compress ?? Path.GetExtension(path).EndsWith("zip", StringComparison.OrdinalIgnoreCase);
        var writer = new ContainerWriter(
            document,
            options.Format ?? FormatOf(path),
            options.Reformat,
            compress,
            Path.GetFileNameWithoutExtension(path)
        );
        using var replacement = new FileReplacement(path);
        WriteAll(writer, replacement.Stream, options.CancellationToken);
        replacement.Commit();
        return writer.Warnings;
    }

    public static IReadOnlyList<Finding> Save(Document document, Stream stream, StepWriteOptions options)
    {
        ContainerWriter writer = WriterForStream(document, options);
        WriteAll(writer, stream, options.CancellationToken);
        stream.Flush();
        return writer.Warnings;
    }

    /// <summary>
    /// No system flushes a file to disk or renames it asynchronously, so a thread of the pool does it all.
    /// </summary>
    public static async Task<IReadOnlyList<Finding>> SaveAsync(
        Document document,
        string path,
        StepWriteOptions options,
        CancellationToken cancellation
    )
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken, cancellation);
        StepWriteOptions cancellable = options with { CancellationToken = either.Token };
        return await Task.Run(() => Save(document, path, cancellable), either.Token).ConfigureAwait(false);
    }

    /// <summary>Makes no synchronous call on the stream, which ASP.NET would refuse.</summary>
    public static async Task<IReadOnlyList<Finding>> SaveAsync(
        Document document,
        Stream stream,
        StepWriteOptions options,
        CancellationToken cancellation
    )
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken, cancellation);
        ContainerWriter writer = WriterForStream(document, options);
        using var spool = new Spool();
        foreach (WritingStep _ in writer.WriteInSteps(spool))
        {
            either.Token.ThrowIfCancellationRequested();
            if (spool.IsFull)
            {
                await spool.EmptyIntoAsync(stream, either.Token).ConfigureAwait(false);
            }
        }

        await spool.EmptyIntoAsync(stream, either.Token).ConfigureAwait(false);
        await stream.FlushAsync(either.Token).ConfigureAwait(false);
        return writer.Warnings;
    }

    private static StepFileFormat? FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".IFC" or ".STP" or ".STEP" or ".P21" => StepFileFormat.Part21,
            ".IFCXML" or ".XML" or ".STPX" => StepFileFormat.Xml,
            _ => null,
        };

    private static ContainerWriter WriterForStream(Document document, StepWriteOptions options) =>
        new(document, options.Format, options.Reformat, compress: options.Compress == true, DefaultName);

    private static void WriteAll(ContainerWriter writer, Stream stream, CancellationToken cancellation)
    {
        foreach (WritingStep _ in writer.WriteInSteps(stream))
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
