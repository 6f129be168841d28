using System.Text.RegularExpressions;
using IfcCodegen.Core;
using IfcCodegen.Metadata;
using IfcCodegen.Tests;

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>Holds the table in docs/geometry.md against what becomes of an instance of every item, profile and placement.</summary>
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
        string[] wrong =
        [
            .. from type in ConcreteTypes(schema)
            let found = Try(schema, type.Name)
            where found.Outcome != table.GetValueOrDefault(type.Name)
            select $"{type.Name} is {found.Outcome}, and {table.GetValueOrDefault(type.Name)} in the docs. {found.Problems}",
        ];
        Assert.True(wrong.Length == 0, string.Join('\n', wrong));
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

    /// <summary>The sample's values are arbitrary, so a reader that finds fault with them counts as having handled it.</summary>
    private static (Outcome Outcome, string Problems) Try(StepSchema schema, string entity)
    {
        var records = new SampleRecords(schema);
        NamedType type = schema.FindType(entity)!;
        int id = records.Add(entity);
        if (type.Is(schema.FindType("IfcProfileDef")!))
        {
            id = records.Add("IfcExtrudedAreaSolid", ("SweptArea", $"#{id}"));
        }
        else if (type.Is(schema.FindType("IfcObjectPlacement")!))
        {
            id = records.Add(
                "IfcWall",
                ("ObjectPlacement", $"#{id}"),
                (
                    "Representation",
                    $"#{records.Add("IfcProductDefinitionShape", ("Representations", $"(#{Holding(records, "IfcShapeRepresentation", "Items")})"))}"
                )
            );
        }
        else if (type.Is(schema.FindType("IfcGeometricSet")!))
        {
            id = records.Add(entity, ("Elements", $"(#{records.Add("IfcPolyline")})"));
        }
        else if (type.Is(schema.FindType("IfcHalfSpaceSolid")!))
        {
            id = records.Add("IfcBooleanResult", ("SecondOperand", $"#{id}"), ("Operator", ".DIFFERENCE."));
        }
        else if (entity == "IfcMappedItem")
        {
            id = records.Add(
                entity,
                (
                    "MappingSource",
                    $"#{records.Add("IfcRepresentationMap", ("MappedRepresentation", $"#{Holding(records, "IfcShapeRepresentation", "Items")}"))}"
                )
            );
        }
        else if (entity == "IfcAnnotationSurface")
        {
            id = records.Add(entity, ("Item", $"#{records.Add("IfcBlock")}"));
        }

        using StepModel model = records.Open();
        Shape shape = model.Find(id)!.GetShape(new MeshOptions { IncludeCurves = true });
        string problems = string.Join(' ', shape.Problems);
        Outcome outcome =
            Refusal().IsMatch(problems) ? Outcome.Unsupported
            : shape.Parts.Count + shape.Curves.Count + shape.Problems.Count == 0
            || problems.Contains("without giving its shape", StringComparison.Ordinal)
                ? Outcome.NoShape
            : Outcome.Handled;
        return (outcome, problems);
    }

    private static int Holding(SampleRecords records, string entity, string attribute) =>
        records.Add(entity, (attribute, $"(#{records.Add("IfcBlock")})"));

    private static Dictionary<string, Outcome> Documented() =>
        File.ReadLines(TestFiles.InRepository("docs/geometry.md"))
            .SkipWhile(line => line != "## Coverage")
            .Where(line => line.StartsWith('|'))
            .Skip(1)
            .SelectMany(
                row => TypeName().Matches(row.Split('|')[3]),
                (row, name) =>
                    (
                        Name: "Ifc" + name.Groups[1].Value,
                        IsShapeless: row.Split('|')[2].Trim().StartsWith("No shape", StringComparison.Ordinal)
                    )
            )
            .ToDictionary(entry => entry.Name, entry => entry.IsShapeless ? Outcome.NoShape : Outcome.Handled);

    [GeneratedRegex("This kind of|fault in the geometry library")]
    private static partial Regex Refusal();

    [GeneratedRegex(@"(\w+)")]
    private static partial Regex TypeName();
}
