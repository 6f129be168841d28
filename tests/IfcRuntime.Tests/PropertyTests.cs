using System.Globalization;
using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

/// <summary>Seeded tests of what holds for any value, any model and any damage.</summary>
public class PropertyTests
{
    private static readonly string[] Awkward =
    [
        "'",
        "''",
        "\\",
        "\\S\\",
        "\\X2\\",
        "\\X0\\",
        ";",
        "#1=PART(",
        "/*",
        "*/",
        "\n",
        "\r",
        "\0",
        "ä",
        "🏠",
        "\uD800",
        ")",
        "(",
        ",",
        "=",
        "ENDSEC;",
        "$",
        ".",
        "\"",
        "i",
        "İ",
        " ",
        "9",
    ];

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
            // Findings are in the order of their lines, which new records do not have yet.
            Assert.Equal(
                written.Summary().Split(", ").Order(StringComparer.Ordinal),
                read.Summary().Split(", ").Order(StringComparer.Ordinal)
            );
            Assert.Equal(written.Text(), read.Text(reformat: true));
            Assert.True(Ascii.IsValid(written.Bytes()));
            Assert.DoesNotContain(read.Validate().Findings, finding => finding.Kind == FindingKind.Syntax);
            using StepModel lowerCase = Open("#1=point('i',(-1.5,2.));#2=sample($,$,-3,$,$,$,finish(.polished.),$,$);");
            return (written.Text(), ValuesOf(read) + ValuesOf(lowerCase), FindingsOf(read, 2));
        }

        Assert.Equal(InCulture("", Run), InCulture(culture, Run));
    }

    [Fact]
    public void Any_decimal_is_read_as_the_framework_rounds_it()
    {
        var random = new Random(5);
        string Digits(int most) =>
            string.Concat(Enumerable.Range(0, random.Next(1, most)).Select(_ => random.Next(10)));
        string[] reals =
        [
            .. Enumerable
                .Range(0, 20_000)
                .Select(i =>
                    $"{(i % 2 == 0 ? "-" : "")}{Digits(10)}.{Digits(14)}{(i % 3 == 0 ? $"E{random.Next(-40, 40)}" : "")}"
                ),
        ];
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
            return string.Join(
                '\n',
                Enumerable
                    .Range(0, index.Count)
                    .Select(row => $"{index.Ids[row]} {index.Offsets[row]} {index.Keywords[index.Types[row]]}")
                    .Concat(index.Statements.Select(statement => $"{statement}"))
                    .Concat(index.Notes.Select(note => $"{note}"))
            );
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
        Assert.Equal(FindingsOf(alone, 1, most: 5000), FindingsOf(together, 8, most: 5000));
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
                Assert.NotEmpty(model.Bytes(reformat: true));
                ValuesOf(model);
                Assert.All(model.All<StepEntity>(), ReadEveryProperty);
            });
            Assert.True(failure is null or StepFormatException, $"{failure}\n{Encoding.Latin1.GetString(bytes)}");
        }

        Assert.InRange(opened, 1300, 1500);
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

    private static string ValuesOf(StepModel model) =>
        string.Join(
            '\n',
            model
                .All<StepEntity>()
                .Select(entity =>
                    $"{entity}: {string.Join(' ', entity.RecordValues.Select(value => $"{(value.Kind is StepValueKind.Unset or StepValueKind.Derived or StepValueKind.Entity ? null : value.Type)} {value}"))}"
                )
        );

    private static string FindingsOf(StepModel model, int threads, int most = int.MaxValue) =>
        string.Join(
            '\n',
            model.Validate(new ValidationOptions { MaxDegreeOfParallelism = threads, MaxFindings = most }).Findings
        );

    private static byte[] Mutated(byte[] sound, Random random)
    {
        List<byte> bytes = [.. sound];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int place = random.Next(bytes.Count);
            bytes.RemoveRange(place, Math.Min(bytes.Count - place - 1, random.Next(3) * random.Next(5)));
            bytes.InsertRange(
                place,
                random.Next(3) switch
                {
                    0 => [],
                    1 => [(byte)random.Next(256)],
                    _ => Encoding.UTF8.GetBytes(Awkward[random.Next(Awkward.Length)]),
                }
            );
        }

        return [.. bytes];
    }

    private static StepModel RandomModel(int seed, int count)
    {
        var random = new Random(seed);
        string Text() =>
            string.Concat(
                Enumerable
                    .Range(0, random.Next(6))
                    .Select(_ =>
                        random.Next(4) == 0
                            ? ((char)random.Next(0x10000)).ToString()
                            : Awkward[random.Next(Awkward.Length)]
                    )
            );
        double Real() =>
            BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)) is var real
            && double.IsFinite(real)
            && random.Next(2) == 0
                ? real
                : random.Next(-999, 999) / 8d;

        StepModel model = StepModel.Create(WorkshopSchema.Instance);
        model.Header.TimeStamp = Text();
        List<Item> items = [model.Add(new Washer(Text()))];
        for (int i = 0; i < count; i++)
        {
            Item Earlier() => items[random.Next(items.Count)];
            StepEntity added = model.Add<StepEntity>(
                random.Next(5) switch
                {
                    0 => new Point { Name = Text(), Coordinates = [Real(), Real()] },
                    1 => new Bolt
                    {
                        Name = Text(),
                        Size = Real(),
                        Tags = [Text()],
                        Surface = (Finish)random.Next(4),
                        Nut = Earlier() as Part,
                    },
                    2 => new Carton { Content = new Kit { Members = [Earlier(), Earlier()] } },
                    3 => new Grid
                    {
                        Last = 1,
                        Cells = [Real(), null],
                        Rows =
                        [
                            [Real()],
                            [],
                        ],
                    },
                    _ => new Sample
                    {
                        Text = Text(),
                        Amount = Real(),
                        Whole = random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64),
                        Maybe = Logical.Unknown,
                        Bits = StepBinary.FromBits(Convert.ToString(random.Next(), 2)[random.Next(8)..]),
                        Choice = new FinishValue((Finish)random.Next(4)),
                        Choices =
                        [
                            new Label(Text()),
                            new PositiveLength(Real()),
                            new IndexPair([1, random.Next()]),
                            Earlier(),
                        ],
                    },
                }
            );
            items.AddRange(added is Item item ? [item] : []);
        }

        return model;
    }
}
