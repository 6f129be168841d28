using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Tests;

public class CoreViewTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Renamed_and_moved_attributes_are_found(bool withCoreAlone)
    {
        using StepModel model = Releases.Open(
            "IFC2X3",
            """
            #1=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,30.,50.,1.,2.,$,20.,3.,$,24.);
            #2=IFCGRIDPLACEMENT(#3,$);
            #3=IFCVIRTUALGRIDINTERSECTION((),(0.,0.));
            #4=IFCWALL('0000000000000000000004',$,'North',$,$,$,$,$);
            """,
            withCoreAlone
        );
        StepModel view = model.View(CoreSchema.Instance);
        IfcAsymmetricIShapeProfileDef profile = view.Get<IfcAsymmetricIShapeProfileDef>(1);

        Assert.Equal(
            (30d, 20d, null),
            (profile.BottomFlangeWidth.Value, profile.TopFlangeWidth.Value, profile.BottomFlangeEdgeRadius)
        );
        Assert.Equal(
            (3, null),
            (view.Get<IfcGridPlacement>(2).PlacementLocation.InstanceId, view.Get<IfcGridPlacement>(2).PlacementRelTo)
        );
        Assert.Null(view.Get<IfcWall>(4).PredefinedType);
    }

    [Fact]
    public void A_type_that_the_core_lacks_appears_as_its_nearest_supertype()
    {
        using StepModel model = Releases.Open(
            "IFC4",
            "#1=IFCBOILER('0000000000000000000001',$,'B',$,$,$,$,$,.WATER.);"
        );

        IfcElement boiler = Assert.Single(model.View(CoreSchema.Instance).All<IfcElement>());

        Assert.Equal(("IfcEnergyConversionDevice", "IfcBoiler"), (boiler.EntityType.Name, boiler.EntityName));
        Assert.Same(model.Find(1), boiler.InView(model.Schema));
        Assert.Throws<ArgumentException>(model.All<IfcElement>);
    }

    [Fact]
    public void Edits_show_through_a_view_in_both_directions()
    {
        using StepModel model = Releases.Open(
            "IFC4",
            """
            #1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);
            #2=IFCPROPERTYSINGLEVALUE('p',$,$,$);
            #3=IFCRELAGGREGATES('0000000000000000000003',$,$,$,#1,());
            """
        );
        StepModel view = model.View(CoreSchema.Instance);
        IfcWall wall = view.Get<IfcWall>(1);
        Assert.Empty(wall.Decomposes);

        wall.PredefinedType = IfcWallTypeEnum.SHEAR;
        view.Get<IfcPropertySingleValue>(2).NominalValue = new IfcLengthMeasure(2);
        model.Find(3)!.SetValue("RelatedObjects", StepValue.FromElements([model.Find(1)]));

        Assert.Equal(
            (".SHEAR.", model.Schema.FindType("IfcLengthMeasure")),
            (model.Find(1)!.GetValue("PredefinedType").ToString(), model.Find(2)!.GetValue("NominalValue").Type)
        );
        Assert.Single(wall.Decomposes);
        Assert.Throws<ArgumentException>(() => wall.PredefinedType = IfcWallTypeEnum.WAVEWALL);
    }

    [Theory]
    [InlineData("IFC2X3")]
    [InlineData("IFC4")]
    [InlineData("IFC4X3_ADD2")]
    public void Every_mandatory_core_attribute_exists_in_a_release_and_every_item_in_the_core(string release)
    {
        StepSchema schema = Releases.Named(release);
        using StepModel model = Releases.Open(release, OneRecordOfEachEntity(schema));

        IEnumerable<string> absent = model.View(CoreSchema.Instance).All<StepEntity>().SelectMany(AbsentMandatory);
        IEnumerable<string> unknownItems = schema.Types.OfType<EnumerationType>().SelectMany(ItemsThatTheCoreLacks);

        Assert.Equal("", string.Join(' ', absent.Concat(unknownItems)));
    }

    [Fact]
    public void The_core_alone_finds_no_error_in_a_file_that_its_release_finds_valid()
    {
        string[] files = Releases.CorpusFiles();
        StepSchema[] releases = Releases.All();
        string[] valid = [.. files.Where(file => StepModel.Open(file, releases).Validate().IsValid)];

        Assert.NotEmpty(valid);
        Assert.All(valid, file => Assert.Equal("", StepModel.Open(file, CoreSchema.Instance).Errors()));
    }

    /// <summary>Every position has a value, so an attribute is unset only if the release lacks it.</summary>
    private static string OneRecordOfEachEntity(StepSchema schema)
    {
        const int MaxAttributeCount = 30;
        string values = string.Join(',', Enumerable.Repeat('1', MaxAttributeCount));
        IEnumerable<EntityType> entities = schema.Types.OfType<EntityType>().Where(entity => !entity.IsAbstract);
        return string.Concat(entities.Select((entity, index) => $"#{index + 1}={entity.Name}({values});"));
    }

    private static IEnumerable<string> AbsentMandatory(StepEntity instance)
    {
        foreach (EntityAttribute attribute in instance.EntityType.Attributes)
        {
            bool isMandatory = attribute is { Kind: AttributeKind.Explicit, IsOptional: false };
            if (isMandatory && instance.GetValue(attribute.Name).IsUnset)
            {
                yield return $"{instance.EntityName}.{attribute.Name}";
            }
        }
    }

    private static IEnumerable<string> ItemsThatTheCoreLacks(EnumerationType type)
    {
        if (CoreSchema.Instance.FindType(type.Name) is not EnumerationType inCore)
        {
            return [];
        }

        return type.Items.Except(inCore.Items).Select(item => $"{type}.{item}");
    }
}
