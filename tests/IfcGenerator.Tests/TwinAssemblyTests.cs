using IfcCodegen;

namespace IfcGenerator.Tests;

public class TwinAssemblyTests
{
    private const string Schema = "SCHEMA parts; ENTITY bolt; END_ENTITY; END_SCHEMA;";

    [Theory]
    [InlineData("model.All<App.Parts.Bolt>()")]
    [InlineData("model.Find(1)!.As<App.Parts.Bolt>()")]
    [InlineData("model.Add(new App.Parts.Bolt())")]
    public void A_type_of_another_assembly_with_the_same_schema_is_refused_with_advice(string use)
    {
        using StepModel model = new Consumer(Schema).Open("#1=BOLT();");
        string source = $$"""
            public static class Program
            {
                public static System.Action<IfcCodegen.StepModel> Run() => model => {{use}};
            }
            """;
        var useTwin = (Action<StepModel>)new Consumer(Schema, source).Run()!;

        ArgumentException refusal = Assert.Throws<ArgumentException>(() => useTwin(model));

        Assert.Contains("parts was generated twice", refusal.Message, StringComparison.Ordinal);
    }
}
