using System.Text.RegularExpressions;
using IfcCodegen.Core;
using IfcCodegen.Metadata;
using IfcCodegen.Tests;

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>
/// Holds the table in docs/geometry.md against what becomes of an instance of every item, profile and placement.
/// </summary>
public sealed partial class CoverageTests
{
    private static readonly string[] Roots = ["IfcRepresentationItem", "IfcProfileDef", "IfcObjectPlacement"];

    private enum Outcome
    {
        Unlisted,
        Handled,
        NoShape,
        Unsupported,
    }

    [Theory]
    [InlineData("IFC2X3")]
    [InlineData("IFC4")]
    [InlineData("IFC4X3_ADD2")]
    public void Every_concrete_type_is_handled_or_listed_as_having_no_shape(string release)
    {
        StepSchema schema = Releases.Named(release);
        Dictionary<string, Outcome> table = Documented();
        List<string> wrong = [];
        foreach (EntityType type in ConcreteTypes(schema))
        {
            (Outcome found, string problems) = Try(schema, type.Name);
            Outcome documented = table.GetValueOrDefault(type.Name);
            if (found != documented)
            {
                wrong.Add($"{type.Name} is {found}, and {documented} in the docs. {problems}");
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    [Fact]
    public void The_table_names_only_types_that_a_release_has()
    {
        Assert.Empty(Documented().Keys.Except(Releases.All().SelectMany(ConcreteTypes).Select(type => type.Name)));
    }

    // A view shows a type from a newer release as one of these.
    [Theory]
    [InlineData("IfcSolidModel")]
    [InlineData("IfcGeometricRepresentationItem")]
    [InlineData("IfcCurve")]
    [InlineData("IfcSurface")]
    [InlineData("IfcSweptAreaSolid")]
    [InlineData("IfcParameterizedProfileDef")]
    [InlineData("IfcObjectPlacement")]
    public void A_type_without_a_reader_is_noticed(string supertype) =>
        Assert.Equal(Outcome.Unsupported, Try(CoreSchema.Instance, supertype).Outcome);

    private static IEnumerable<EntityType> ConcreteTypes(StepSchema schema) =>
        schema
            .Types.OfType<EntityType>()
            .Where(type => !type.IsAbstract && Roots.Any(root => type.Is(schema.FindType(root)!)));

    /// <summary>
    /// The sample's values are arbitrary, so a reader that finds fault with them counts as having handled it.
    /// </summary>
    private static (Outcome Outcome, string Problems) Try(StepSchema schema, string entity)
    {
        var records = new SampleRecords(schema);
        int id = AddWithOwner(records, schema, entity);
        using StepModel model = records.Open();
        Shape shape = model.Find(id)!.GetShape(new MeshOptions { IncludeCurves = true });
        string problems = string.Join(' ', shape.Problems);
        if (Refusal().IsMatch(problems))
        {
            return (Outcome.Unsupported, problems);
        }

        bool givesNothing = shape.Parts.Count + shape.Curves.Count + shape.Problems.Count == 0;
        bool isBareSupertype = problems.Contains("without giving its shape", StringComparison.Ordinal);
        return (givesNothing || isBareSupertype ? Outcome.NoShape : Outcome.Handled, problems);
    }

    /// <summary>Adds an instance with what it needs to give a shape, and returns the id of the one to mesh.</summary>
    private static int AddWithOwner(SampleRecords records, StepSchema schema, string entity)
    {
        bool IsA(string supertype) => schema.FindType(entity)!.Is(schema.FindType(supertype)!);

        int id = records.Add(entity);
        if (IsA("IfcProfileDef"))
        {
            return records.Add("IfcExtrudedAreaSolid", ("SweptArea", $"#{id}"));
        }

        if (IsA("IfcObjectPlacement"))
        {
            int shape = records.Add("IfcProductDefinitionShape", ("Representations", $"(#{AddBody(records)})"));
            return records.Add("IfcWall", ("ObjectPlacement", $"#{id}"), ("Representation", $"#{shape}"));
        }

        if (IsA("IfcGeometricSet"))
        {
            return records.Add(entity, ("Elements", $"(#{records.Add("IfcPolyline")})"));
        }

        if (IsA("IfcHalfSpaceSolid"))
        {
            return records.Add("IfcBooleanResult", ("SecondOperand", $"#{id}"), ("Operator", ".DIFFERENCE."));
        }

        if (entity == "IfcMappedItem")
        {
            int map = records.Add("IfcRepresentationMap", ("MappedRepresentation", $"#{AddBody(records)}"));
            return records.Add(entity, ("MappingSource", $"#{map}"));
        }

        return entity == "IfcAnnotationSurface" ? records.Add(entity, ("Item", $"#{records.Add("IfcBlock")}")) : id;
    }

    private static int AddBody(SampleRecords records) =>
        records.Add("IfcShapeRepresentation", ("Items", $"(#{records.Add("IfcBlock")})"));

    private static Dictionary<string, Outcome> Documented()
    {
        IEnumerable<string> lines = File.ReadLines(TestFiles.InRepository("docs/geometry.md"));
        IEnumerable<string> table = lines.SkipWhile(line => line != "## Coverage").Where(line => line.StartsWith('|'));
        Dictionary<string, Outcome> outcomes = [];
        foreach (string row in table.Skip(1))
        {
            string[] cells = row.Split('|', StringSplitOptions.TrimEntries);
            bool isShapeless = cells[2].StartsWith("No shape", StringComparison.Ordinal);
            foreach (Match name in TypeName().Matches(cells[3]))
            {
                outcomes.Add("Ifc" + name.Value, isShapeless ? Outcome.NoShape : Outcome.Handled);
            }
        }

        return outcomes;
    }

    [GeneratedRegex("This kind of|fault in the geometry library")]
    private static partial Regex Refusal();

    [GeneratedRegex(@"(\w+)")]
    private static partial Regex TypeName();
}
