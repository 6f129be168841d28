using IfcCodegen.Checks.Standard.Files;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Tests.Standard.Files;

public class FileRulesTests
{
    [Theory]
    [InlineData("IFC2X3", "#1=IfcWallStandardCase", "")]
    [InlineData("IFC4", "#1=IfcWallStandardCase | #2=IfcWallStandardCase", "error #1")]
    [InlineData("IFC4", "#1=IfcFlowSegment | #2=IfcPipeSegment | #3=IfcFlowSegment", "error #1, error #3")]
    [InlineData("IFC4X3_ADD2", "#1=IfcBuildingStorey Elevation=0. | #2=IfcBuildingStorey Elevation=3.", "error #2")]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcSurfaceStyleRendering ReflectionColour=IFCNORMALISEDRATIOMEASURE(0.)",
        "error #1"
    )]
    [InlineData("IFC4", "#1=IfcTendon SteelGrade='S'", "error #1")]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcWallType PredefinedType=.STANDARD. | #2=IfcWall PredefinedType=.SHEAR.",
        "error #1"
    )]
    public void What_a_release_deprecates_is_reported(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("IFC102", release, records));

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcWall Representation=#2 | #2=IfcProductDefinitionShape Representations=(#3) | "
            + "#3=IfcShapeRepresentation Items=(#4) | #4=IfcPolyline | #5=IfcStyledItem Item=#4 Styles=(#6) | "
            + "#6=IfcCurveStyle",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWall Representation=#2 | #2=IfcProductDefinitionShape Representations=(#3) | "
            + "#3=IfcShapeRepresentation Items=(#4) | #4=IfcPolyline | #5=IfcPolyline | #6=IfcStyledItem Item=#5 "
            + "| #7=IfcPresentationLayerAssignment AssignedItems=(#5,#4)",
        ""
    )]
    [InlineData("IFC4", "#1=IfcCartesianPoint | #2=IfcPolyline Points=(#1,#1)", "warning #2")]
    [InlineData(
        "IFC2X3",
        "#1=IfcLocalPlacement PlacementRelTo=#2 | #2=IfcLocalPlacement PlacementRelTo=#1",
        "warning #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet HasProperties=(#2) | #2=IfcPropertySingleValue | #3=IfcPropertySingleValue | "
            + "#4=IfcPropertyDependencyRelationship DependingProperty=#2 DependantProperty=#3",
        "warning #3"
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcRelAssociatesMaterial RelatingMaterial=#2 | #2=IfcMaterial | #3=IfcGeneralMaterialProperties "
            + "Material=#2",
        ""
    )]
    public void Unused_records_are_reported_at_their_head(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("IFC106", release, records));

    [Theory]
    [InlineData("IFC4X3_ADD2", "")]
    [InlineData("ifc4x3_add2", "")]
    [InlineData("IFC4X3", "error file")]
    public void Only_official_releases_are_accepted(string named, string expected)
    {
        using StepModel model = StepModel.Open(StepText.Bytes(named, ""), Releases.Named("IFC4X3_ADD2"));

        Assert.Equal(expected, Verdicts(model, "IFC101"));
    }

    [Theory]
    [InlineData("IFC102", "error #1")]
    [InlineData("IFC106", "warning #2")]
    public void A_rule_on_the_release_works_through_a_view_but_not_with_the_core_alone(string code, string expected)
    {
        string records = ShortRecords.Expand("IFC4", "#1=IfcProxy | #2=IfcDirection");
        using StepModel whole = Releases.Open("IFC4", records);
        using StepModel coreAlone = Releases.Open("IFC4", records, withCoreAlone: true);

        Assert.Equal(expected, Verdicts(whole.View(CoreSchema.Instance), code));
        Assert.Equal("unevaluated file", Verdicts(coreAlone, code));
    }

    [Fact]
    public void What_an_unknown_record_refers_to_is_not_called_unused()
    {
        Finding[] findings = StandardCheck.Findings("IFC106", "IFC4", "#1=IFCNOVELTY(#2);#2=IFCDIRECTION((1.,0.));");

        Assert.Equal("unevaluated #1", ShortRecords.Describe(findings));
    }

    [Fact]
    public void Unreachable_instances_follow_edits()
    {
        using StepModel model = Releases.Open("IFC4", ShortRecords.Expand("IFC4", "#1=IfcWall | #2=IfcLocalPlacement"));
        NamedType root = model.Schema.FindType("IfcRoot")!;
        Assert.Equal(2, Assert.Single(model.AllUnreachableFrom(root)).InstanceId);

        model.Find(1)!.SetValue("ObjectPlacement", model.Find(2));

        Assert.Empty(model.AllUnreachableFrom(root));
    }

    [Theory]
    [InlineData("IFC2X3", IfcReleases.Ifc2x3)]
    [InlineData("IFC4", IfcReleases.Ifc4)]
    [InlineData("IFC4X3_ADD2", IfcReleases.Ifc4x3)]
    public void The_deprecated_names_are_those_of_the_schema(string name, IfcReleases release)
    {
        StepSchema schema = Releases.Named(name);
        Deprecations deprecated = Deprecations.Of(release);
        EntityAttribute? Find(string entity, string attribute) =>
            ((EntityType)schema.FindType(entity)!).FindAttribute(attribute);

        Assert.All([.. deprecated.Entities, .. deprecated.Supertypes], (string entity) =>
            Assert.Equal(entity, schema.FindType(entity)?.Name)
        );
        Assert.All(deprecated.Attributes, row =>
            Assert.All(row.Names, attribute => Assert.NotNull(Find(row.Entity, attribute)))
        );
        Assert.All(deprecated.Values, row => Assert.NotNull(Find(row.Entity, row.Attribute)));
    }

    private static string Verdicts(StepModel model, string code) =>
        ShortRecords.Describe(model.ValidateStandard().Findings.Where(finding => finding.Rule == code));
}
