using ExpressParser.Model;

namespace ExpressParser.Tests;

public class ResolvingTests
{
    private static readonly Schema Workshop = Compiled
        .Files(File.ReadAllText(TestFiles.InRepository("tests/Shared/Workshop.exp")))
        .Schemas.Single();

    [Fact]
    public void A_diamond_has_each_attribute_once_in_record_order() =>
        Assert.Equal(
            ["name", "size", "surface", "spare", "tags"],
            Workshop.Named<Entity>("bolt").Stored.Select(attribute => attribute.Name)
        );

    [Fact]
    public void A_renamed_attribute_is_found_by_both_names()
    {
        Entity bolt = Workshop.Named<Entity>("bolt");

        Assert.Same(bolt.FindAttribute("nut"), bolt.FindAttribute("SPARE"));
        Assert.Equal("part", bolt.FindAttribute("nut")!.Original.Owner.Name);
    }

    [Fact]
    public void An_extension_and_its_base_share_their_values()
    {
        Assert.Equal(["rough", "smooth", "polished", "t"], Workshop.ItemsOf(Workshop.Named<EnumerationType>("finish")));
        Assert.Contains(
            Workshop.Named<DefinedType>("code"),
            Workshop.MembersOf(Workshop.Named<SelectType>("anything"))
        );
    }

    [Fact]
    public void Bounds_are_folded_where_they_are_constant()
    {
        Assert.Equal(3, ((AggregateType)Workshop.Named<Entity>("tagged").Attributes[0].Type).Upper!.Constant);
        Assert.Null(((AggregateType)Workshop.Named<Entity>("grid").Attributes[1].Type).Upper!.Constant);
    }

    [Fact]
    public void A_schema_takes_what_it_names_and_what_that_needs_across_files()
    {
        Compilation compilation = Compiled.Files(
            """
            SCHEMA user;
            USE FROM base (pipe AS tube);
            REFERENCE FROM base (twice);
            ENTITY size; n : REAL; WHERE twice(n) > 0; END_ENTITY;
            END_SCHEMA;
            """,
            """
            SCHEMA base;
            TYPE size = REAL; END_TYPE;
            ENTITY pipe; bore : size; END_ENTITY;
            ENTITY valve; END_ENTITY;
            FUNCTION twice(x : REAL) : REAL; RETURN (2 * x); END_FUNCTION;
            RULE pipes FOR (pipe); WHERE TRUE; END_RULE;
            RULE valves FOR (pipe, valve); WHERE TRUE; END_RULE;
            END_SCHEMA;
            """
        );

        Assert.Empty(compilation.Diagnostics);
        Schema user = compilation.Schemas[0];
        Assert.Equal(["size", "base_size", "tube", "twice", "pipes"], user.Declarations.Select(user.NameOf));
    }

    [Fact]
    public void Schemas_may_take_from_each_other()
    {
        Compilation compilation = Compiled.Files(
            """
            SCHEMA a;
            USE FROM b;
            ENTITY x; y : y; END_ENTITY;
            END_SCHEMA;
            SCHEMA b;
            USE FROM a;
            ENTITY y; x : x; END_ENTITY;
            END_SCHEMA;
            """
        );

        Assert.Empty(compilation.Diagnostics);
        Assert.All(compilation.Schemas, schema => Assert.Equal(2, schema.Types.Count));
    }

    [Theory]
    [InlineData("IFC2X3_TC1.exp", 363, 17, 2, 38)]
    [InlineData("IFC4.exp", 677, 4, 2, 47)]
    [InlineData("IFC4X3_ADD2.exp", 777, 4, 2, 48)]
    public void The_official_schemas_have_all_their_rules(
        string file,
        int whereRules,
        int uniqueRules,
        int globalRules,
        int functions
    )
    {
        Schema schema = Compiled.Files(File.ReadAllText(TestFiles.OfficialSchema(file))).Schemas.Single();

        Assert.Equal(whereRules, schema.Types.Sum(type => type.Rules.Count));
        Assert.Equal(uniqueRules, schema.Types.OfType<Entity>().Sum(entity => entity.UniqueRules.Count));
        Assert.Equal(
            globalRules,
            schema.Declarations.Count(declaration => declaration is Algorithm { Kind: AlgorithmKind.Rule })
        );
        Assert.Equal(
            functions,
            schema.Declarations.Count(declaration => declaration is Algorithm { Kind: AlgorithmKind.Function })
        );
    }

    [Fact]
    public void The_misspelt_type_names_of_IFC4_are_found()
    {
        Compilation compilation = Compiled.Files(File.ReadAllText(TestFiles.OfficialSchema("IFC4.exp")));

        Assert.Collection(
            compilation.Diagnostics.Select(diagnostic => diagnostic.Message),
            message => Assert.EndsWith("Did you mean 'IfcSweptDiskSolid'?", message, StringComparison.Ordinal),
            message => Assert.EndsWith("Did you mean 'IfcTransformerType'?", message, StringComparison.Ordinal)
        );
    }
}
