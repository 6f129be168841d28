using IfcCodegen.Buildings.TemplateRows;

namespace IfcCodegen.Buildings.Tests;

public sealed class TemplateTests
{
    [Theory]
    [InlineData("IFC2X3", 318)]
    [InlineData("IFC4", 513)]
    [InlineData("IFC4X3_ADD2", 760)]
    public void Every_template_is_read_and_names_entities_of_its_release(string release, int count)
    {
        StandardTemplates templates = TemplatesOf(release);
        StepSchema schema = Releases.Named(release);

        List<PropertySetTemplate> sets = [.. templates.Names.Select(name => templates.Find(name)!)];

        Assert.Equal(count, sets.Count);
        IEnumerable<string?> holders = sets.SelectMany(set => set.Properties).Select(property => property.EntityName);
        IEnumerable<string> targets = sets.SelectMany(set => set.Targets).Select(target => target.EntityName);
        Assert.All(holders.OfType<string>().Concat(targets).Distinct(), name => Assert.NotNull(schema.FindType(name)));
    }

    [Fact]
    public void A_table_is_read_despite_the_slips_of_the_published_ones()
    {
        var table = new TemplateTable(
            "Name,applicable_entities,applicable_type_value,property_definitions\r\n"
                + "Pset_Kiln,\"['IfcOven', 'IfcHearth']\",IfcOven.PredefinedType=KILN,\"["
                + "{'property_name': 'Glaze', 'property_type': 'IfcPropertyEnumeratedValue', "
                + "'data_type': {'instance': 'PEnum_Glaze', 'values': ['None', 'SALT\\n']}}, "
                + "{'property_name': 'Tilt', 'property_type': None, 'data_type': {'instance': IfcReal'}}]\"\r\n"
        );

        PropertySetTemplate kiln = new StandardTemplates("IFC2X3", () => [table]).Find("Pset_Kiln")!;

        Assert.Equal(["IfcOven/KILN", "IfcHearth/KILN"], kiln.Targets.Select(target => target.ToString()));
        Assert.Equal(["None", "SALT"], kiln.Find("Glaze")!.Items);
        Assert.Null(kiln.Find("Tilt")!.Kind);
        Assert.Equal("IfcReal", kiln.Find("Tilt")!.TypeName);
    }

    [Fact]
    public void Missing_templates_are_not_taken_for_unknown_names()
    {
        var missing = new StandardTemplates("IFC4", () => null);

        Assert.False(missing.IsAvailable);
        Assert.Throws<InvalidOperationException>(() => missing.Find("Pset_WallCommon"));
        Assert.Null(StandardTemplates.Of("AUTOMOTIVE_DESIGN"));
    }

    [Fact]
    public void A_new_property_takes_its_kind_and_type_from_the_template()
    {
        TemplatesOf("IFC4");
        using StepModel model = OneWall();
        StepEntity wall = model.GetByGlobalId<StepEntity>("3rPX_Juz59peXXY6wDJl18");

        wall.SetProperty("Pset_WallCommon", "ThermalTransmittance", 1);
        wall.SetProperty("Pset_WallCommon", "Status", "NEW");
        wall.SetProperty("Qto_WallBaseQuantities", "NetVolume", 2.5);
        wall.SetProperty("Pset_ElectricalDeviceCommon", "RatedVoltage", new PropertyBounds(220, 240));
        wall.SetProperty("Pset_MaterialEnergy", "Unlisted", 3);

        Assert.Equal(
            [
                "Bounded IfcElectricVoltageMeasure",
                "Enumerated IfcLabel",
                "Quantity IfcVolumeMeasure",
                "SingleValue IfcInteger",
                "SingleValue IfcThermalTransmittanceMeasure",
            ],
            wall.GetAllProperties().Select(property => $"{property.Kind} {property.TypeName}").Order()
        );
    }

    [Fact]
    public void An_item_that_the_template_lacks_is_refused()
    {
        TemplatesOf("IFC4");
        using StepModel model = OneWall();
        StepEntity wall = model.GetByGlobalId<StepEntity>("3rPX_Juz59peXXY6wDJl18");

        var refusal = Assert.Throws<ArgumentException>(() => wall.SetProperty("Pset_WallCommon", "Status", "Old"));

        Assert.Contains("EXISTING", refusal.Message, StringComparison.Ordinal);
        Assert.Empty(wall.GetAllProperties());
    }

    private static StepModel OneWall() =>
        Releases.Open("IFC4", "#1=IFCWALL('3rPX_Juz59peXXY6wDJl18',$,$,$,$,$,$,$,$);");

    private static StandardTemplates TemplatesOf(string release)
    {
        StandardTemplates templates = StandardTemplates.Of(release)!;
        Assert.SkipUnless(templates.IsAvailable, $"The templates of {release} are not at hand.");
        return templates;
    }
}
