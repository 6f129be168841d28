using System.Globalization;
using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using static IfcCodegen.Tests.Models;
using static IfcCodegen.Tests.RandomInputs;

namespace IfcCodegen.Tests;

/// <summary>Seeded tests of what holds for any value, any model and any damage.</summary>
public class PropertyTests
{
    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Any_model_survives_writing_and_reading_in_any_culture(string culture)
    {
        (string Text, string Values, string Findings) Run()
        {
            using StepModel written = RandomModel(seed: 4, 1500);
            using StepModel read = OpenBytes(written.Bytes());
            Assert.Equal(ValuesOf(written), ValuesOf(read));

            // Findings are in the order of their lines, which new records do not have yet. Nor do they have escapes,
            // of which those for half a surrogate pair are warned of.
            var options = new ValidationOptions { IgnoredRules = ["Syntax.Escape"] };
            Assert.Equal(
                written.Summary().Split(", ").Order(StringComparer.Ordinal),
                read.Summary(options).Split(", ").Order(StringComparer.Ordinal)
            );
            Assert.Equal(written.Text(), read.Text(reformat: true));
            Assert.True(Ascii.IsValid(written.Bytes()));
            Assert.All(read.Validate().Findings.Where(finding => finding.Kind == FindingKind.Syntax), finding =>
                Assert.Contains("surrogate", finding.Message, StringComparison.Ordinal)
            );
            using StepModel lowerCase = Open("#1=point('i',(-1.5,2.));#2=sample($,$,-3,$,$,$,finish(.polished.),$,$);");
            return (written.Text(), ValuesOf(read) + ValuesOf(lowerCase), FindingsOf(read, 2));
        }

        Assert.Equal(InCulture("", Run), InCulture(culture, Run));
    }

    [Fact]
    public void Any_decimal_is_read_as_the_framework_rounds_it()
    {
        var random = new Random(5);
        string Digits(int maxCount) => Repeated(random.Next(1, maxCount), _ => $"{random.Next(10)}");
        string Real(int index)
        {
            string sign = index % 2 == 0 ? "-" : "";
            string exponent = index % 3 == 0 ? $"E{random.Next(-40, 40)}" : "";
            return $"{sign}{Digits(10)}.{Digits(14)}{exponent}";
        }

        string[] reals = [.. Enumerable.Range(0, 20_000).Select(Real)];
        using StepModel model = Open(string.Concat(reals.Select((real, index) => Sample(index + 1, amount: real))));

        Assert.Equal(
            reals.Select(real => double.Parse(real, CultureInfo.InvariantCulture)),
            model.All<Sample>().Select(sample => sample.Amount!.Value)
        );
    }

    [Fact]
    public void Splitting_a_file_anywhere_gives_the_same_index()
    {
        static string Scan(byte[] bytes, int chunkSize)
        {
            RecordIndex index = FileScanner.Scan(SourceText.Of(bytes), 0, new Workers(1, default), chunkSize);
            IEnumerable<string> rows = Enumerable
                .Range(0, index.Count)
                .Select(row => $"{index.Ids[row]} {index.Offsets[row]} {index.Keywords[index.Types[row]]}");
            object[] lines = [.. rows, .. index.Statements, .. index.Notes];
            return string.Join('\n', lines);
        }

        byte[] sound = RandomModel(seed: 6, 30).Bytes();
        var random = new Random(6);
        foreach (byte[] bytes in Enumerable.Range(0, 150).Select(_ => Mutated(sound, random)).Prepend(sound))
        {
            string whole = Scan(bytes, int.MaxValue / 2);
            Assert.All([7, 31, random.Next(32, 400)], chunkSize => Assert.Equal(whole, Scan(bytes, chunkSize)));
        }
    }

    [Fact]
    public void Findings_are_the_same_on_one_thread_and_on_many()
    {
        byte[] bytes = RandomModel(seed: 7, 20_000).Bytes();
        using StepModel alone = OpenBytes(bytes, new StepReadOptions { MaxDegreeOfParallelism = 1 });
        using StepModel together = OpenBytes(bytes, new StepReadOptions { MaxDegreeOfParallelism = 8 });

        Assert.NotEqual("", FindingsOf(alone, 1));
        Assert.Equal(FindingsOf(alone, 1), FindingsOf(together, 8));
        Assert.Equal(FindingsOf(alone, 1, maxFindings: 5000), FindingsOf(together, 8, maxFindings: 5000));
    }

    [Fact]
    public void A_mutated_file_gives_findings_or_our_own_exception_and_loses_nothing()
    {
        byte[] sound = Encoding.UTF8.GetBytes(
            RandomModel(seed: 8, 25)
                .Text()
                .Replace("DATA;", "DATA;\n#99=(ITEM('c')POINT((1.,2.))TAGGED(('t')));", StringComparison.Ordinal)
        );
        var random = new Random(8);
        int opened = 0;
        for (int i = 0; i < 1500; i++)
        {
            byte[] bytes = Mutated(sound, random);
            Exception? failure = Record.Exception(() =>
            {
                using StepModel model = OpenBytes(bytes);
                opened++;
                model.Validate(new ValidationOptions { MaxDegreeOfParallelism = 1 });
                Assert.Equal(bytes, model.Bytes());
                using StepModel reformatted = OpenAgain(model.Bytes(reformat: true));
                Assert.Equal(model.CountByEntity(), reformatted.CountByEntity());
                Assert.Equal(model.IsCutShort, reformatted.IsCutShort);
                ValuesOf(model);
                Assert.All(model.All<StepEntity>(), ReadEveryProperty);
            });
            Assert.True(failure is null or StepFormatException, $"{failure}\n{Encoding.Latin1.GetString(bytes)}");
        }

        Assert.InRange(opened, 1300, 1500);
    }

    /// <summary>A mutant may be refused, but what was saved from one may not.</summary>
    private static StepModel OpenAgain(byte[] saved)
    {
        try
        {
            return OpenBytes(saved);
        }
        catch (StepFormatException exception)
        {
            throw new InvalidOperationException(Encoding.Latin1.GetString(saved), exception);
        }
    }

    private static void ReadEveryProperty(StepEntity entity)
    {
        foreach (System.Reflection.PropertyInfo property in entity.GetType().GetProperties())
        {
            Exception? failure = Record.Exception(() =>
                (property.GetValue(entity) as System.Collections.IEnumerable)?.Cast<object>().ToList()
            );
            Assert.True((failure?.InnerException ?? failure) is null or StepAttributeException, $"{failure}");
        }
    }

    private static T InCulture<T>(string name, Func<T> work)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string ValuesOf(StepModel model) => string.Join('\n', model.All<StepEntity>().Select(ValuesOf));

    private static string ValuesOf(StepEntity entity) =>
        $"{entity}: {string.Join(' ', entity.RecordValues.Select(WithType))}";

    private static string WithType(StepValue value)
    {
        bool hasOwnType = value.Kind is not (StepValueKind.Unset or StepValueKind.Derived or StepValueKind.Entity);
        return hasOwnType ? $"{value.Type} {value}" : $"{value}";
    }

    private static string FindingsOf(StepModel model, int threads, int maxFindings = int.MaxValue) =>
        string.Join(
            '\n',
            model
                .Validate(new ValidationOptions { MaxDegreeOfParallelism = threads, MaxFindings = maxFindings })
                .Findings
        );
}
