using System.Text;
using CsvHelper;
using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Elements with their names, storeys, materials and properties. Its CSV, edited or not, goes back into the model with
/// <see cref="TableExtensions.ApplyTable(StepModel, Stream)"/>.
/// </summary>
public sealed class ElementTable
{
    private const int BufferSize = 4096;

    private ElementTable(List<ElementRow> rows) => Rows = rows;

    /// <summary>A row for each element, in the order given.</summary>
    public IReadOnlyList<ElementRow> Rows { get; }

    /// <summary>A table of a model's elements and spaces, in the file's order.</summary>
    public static ElementTable Of(StepModel model) => Of(model, CancellationToken.None);

    /// <inheritdoc cref="Of(StepModel)"/>
    public static ElementTable Of(StepModel model, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(model);
        IEnumerable<IfcProduct> products = model.View(CoreSchema.Instance).All<IfcProduct>();
        IEnumerable<IfcProduct> listed = products.Where(product => product is IfcElement or IfcSpace);
        return Of(listed.Select(product => product.InView(model.Schema)), cancellationToken);
    }

    /// <summary>A table of some objects or types of any release.</summary>
    /// <exception cref="ArgumentException">One is neither, or is in no model.</exception>
    public static ElementTable Of(IEnumerable<StepEntity> elements) => Of(elements, CancellationToken.None);

    /// <inheritdoc cref="Of(IEnumerable{StepEntity})"/>
    public static ElementTable Of(IEnumerable<StepEntity> elements, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(elements);
        List<ElementRow> rows = [];
        foreach (StepEntity element in elements)
        {
            cancellationToken.ThrowIfCancellationRequested();
            rows.Add(new ElementRow(element));
        }

        return new ElementTable(rows);
    }

    /// <summary>
    /// Writes CSV in UTF-8, and leaves the stream open. A byte-order mark, which Excel needs to recognise UTF-8, comes
    /// first unless all text is ASCII.
    /// </summary>
    public void WriteCsv(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        bool isAscii = Rows.All(IsAscii);
        using var writer = new StreamWriter(stream, new UTF8Encoding(!isAscii), BufferSize, leaveOpen: true);
        writer.NewLine = "\r\n";
        WriteCsv(writer);
    }

    /// <summary>Writes CSV with commas between cells, decimal points, and the writer's line ends.</summary>
    public void WriteCsv(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        IEnumerable<PropertyValue> all = Rows.SelectMany(row => row.Properties);
        IEnumerable<PropertyValue> distinct = all.DistinctBy(property => (property.SetName, property.Name));
        string[] headings = [.. distinct.Select(Columns.HeadingOf).Distinct().Order(StringComparer.Ordinal)];

        using CsvWriter csv = CsvWriter.Create(
            writer,
            new CsvWriterOptions { NewLine = writer.NewLine },
            leaveOpen: true
        );
        WriteRow(csv, [.. Columns.Fixed.Select(column => column.ToString()), .. headings.Select(CellText.Protect)]);
        foreach (ElementRow row in Rows)
        {
            Dictionary<string, PropertyValue> properties = Columns.PropertiesByHeading(row);
            IEnumerable<string> fixedCells = Columns.Fixed.Select(column => CellOf(row, column));
            WriteRow(
                csv,
                fixedCells.Concat(
                    headings.Select(heading => CellText.ForFile(properties.GetValueOrDefault(heading)?.Value))
                )
            );
        }
    }

    /// <summary>A sound GlobalId is no formula, and stays as it is for the programs that look it up.</summary>
    private static string CellOf(ElementRow row, FixedColumn column)
    {
        string text = Columns.TextOf(row, column);
        return column == FixedColumn.GlobalId && IfcGuid.TryToGuid(text, out _) ? text : CellText.Protect(text);
    }

    private static bool IsAscii(ElementRow row) =>
        Array.TrueForAll(Columns.Fixed, column => Ascii.IsValid(Columns.TextOf(row, column)))
        && row.Properties.All(property =>
            Ascii.IsValid(property.SetName)
            && Ascii.IsValid(property.Name)
            && Ascii.IsValid(CellText.Of(property.Value))
        );

    private static void WriteRow(CsvWriter csv, IEnumerable<string> cells)
    {
        foreach (string cell in cells)
        {
            csv.WriteField(cell);
        }

        csv.EndRecord();
    }
}
