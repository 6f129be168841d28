namespace IfcCodegen.Buildings;

/// <summary>Reads an edited <see cref="ElementTable"/> back into a model of any release.</summary>
public static class TableExtensions
{
    /// <summary>
    /// Writes the cells of a CSV file that differ from the model, all or none. It needs a GlobalId column, and may have
    /// any of the others. The stream is read to its end and left open.
    /// </summary>
    /// <exception cref="TableException">
    /// A cell is unclear or would make the model invalid. Nothing is changed.
    /// </exception>
    public static TableChanges ApplyTable(this StepModel model, Stream csv) =>
        model.ApplyTable(csv, new TableReadOptions());

    /// <inheritdoc cref="ApplyTable(StepModel, Stream)"/>
    public static TableChanges ApplyTable(this StepModel model, Stream csv, TableReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(csv);
        ArgumentNullException.ThrowIfNull(options);
        if (options.DecimalMark is not (null or '.' or ','))
        {
            throw new ArgumentException("The decimal mark is a point or a comma.", nameof(options));
        }

        using var bytes = new MemoryStream();
        csv.CopyTo(bytes);
        SheetText text = SheetText.Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), options.FallbackEncoding);
        return new TableImport(model, text, options).Run();
    }
}
