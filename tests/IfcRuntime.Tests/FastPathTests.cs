using System.Globalization;
using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using static IfcCodegen.Tests.Models;
using static IfcCodegen.Tests.RandomInputs;

namespace IfcCodegen.Tests;

/// <summary>Seeded tests that hold each fast path to the general code that it stands in for.</summary>
public class FastPathTests
{
    private const int RecordCount = 40;

    private static readonly string[] StringPieces =
    [
        .. @"a b ~ eight678 '' ' \\ \ , ) \S\a \S\' \S\\ \PB\ \N\ ä \X\E4 \X\e4 \X\0A \X\4 \X2\ \X0\".Split(' '),
        .. @"\X2\00E4\X0\ \X2\00E420AC\X0\ \X2\D83CDFE0\X0\ \X2\D800\X0\ \X2\0E4\X0\ \X4\0001F3E0\X0\".Split(' '),
        " ",
        "\n",
        "\t",
        "\u007F",
    ];

    /// <summary>For each entity, values that fit each of its positions, or nearly do. <c>@</c> is any reference.</summary>
    private static readonly (string Keyword, string[] Positions)[] Entities =
    [
        (
            "POINT",
            [@"'a' 'twelve-chars' 'thirteen-char' '\X2\00E4\X0\leven-chars' '\X\E4welve-chars!'", "(1.,2.) (1.)"]
        ),
        ("PART", ["'a' 'b' '\\X\\61'", "1. 2. 0. 200.", "$ .ROUGH. .POLISHED. .T. .SHINY.", "$ @"]),
        ("BOLT", ["'a' 'c'", "1. -1.", "$ .SMOOTH.", "$ @", "('a') ('a','b') ('a','a') ()"]),
        ("WASHER", ["'w'", "* * 2.", "$", "$ @"]),
        ("KIT", ["() (@) (@,@) (@,@,@,@,@,@,@,@,@,@)"]),
        ("CARTON", ["@"]),
        ("GRID", ["1 0", "(1.,$) (1.)", "$ ((1.),(2.,3.)) ((1.),()) ((0.))"]),
        (
            "SAMPLE",
            [
                "$ 'x'",
                "$ 1.5 1",
                "$ 1 1.",
                "$ .T. .U.",
                "$ .F. .U.",
                "$ \"0F\"",
                "$ @ LABEL('a') LABEL('thirteen-char') POSITIVE_LENGTH(1.) POSITIVE_LENGTH(0.) FINISH(.ROUGH.) "
                    + "FINISH(.T.) INDEX_PAIR((1,2)) INDEX_PAIR((1)) CODE('abc') MEASURE(1.) NOTHING(1) POINT(@)",
                "$ (@,@) (LABEL('a'),@) (LABEL('a'),LABEL('a')) (LENGTH_MEASURE(1.),ANGLE_MEASURE(1.))",
                "$ 'abc' 'ab' 'a\\\\c' 'abcd'",
            ]
        ),
    ];

    private static readonly string[] AnyValues =
        "$ * @ #999 1 1. 'a' .T. .ROUGH. () ($) (1.,2.,3.,4.) LABEL($) LABEL('a') LABEL(LABEL('a')) 1.,2.".Split(' ');

    [Fact]
    public void The_strict_parser_takes_only_clean_records_and_gives_the_general_parser_s_slots()
    {
        var random = new Random(21);
        int taken = 0;
        int left = 0;
        for (int round = 0; round < 600; round++)
        {
            string records = RandomRecords(random) + Sample(RecordCount + 1, text: $"'{RandomContent(random)}'");
            byte[] data = Mutated(Mutated(Encoding.UTF8.GetBytes(records), random), random);
            string[] frame = FileOf("|").Split('|');
            byte[] bytes = [.. Encoding.UTF8.GetBytes(frame[0]), .. data, .. Encoding.UTF8.GetBytes(frame[1])];
            using StepModel model = OpenBytes(bytes, new StepReadOptions { MaxNesting = random.Next(2, 5) });
            RecordStore store = model.Records.Store;
            TapeWriter writer = store.NewWriter();
            for (int row = 0; row < store.SourceRows; row++)
            {
                var general = new RecordParser(store, writer, store.TextFrom(row), store.Index.Offsets[row], null);
                ulong expected = general.ParseInstance(row);
                ulong actual = writer.StrictParser.Parse(row);
                if (actual == StrictParser.GivenUp)
                {
                    left++;
                    continue;
                }

                taken++;
                Assert.False(general.IsDamaged || general.HasNotes, Encoding.UTF8.GetString(store.TextFrom(row)));
                Assert.Equal(Spelled(store.Tape, expected), Spelled(store.Tape, actual));
            }
        }

        Assert.True(taken > 10_000 && left > 1000, $"{taken} records were taken and {left} left.");
    }

    [Fact]
    public void A_strict_string_has_the_decoder_s_end_and_characters_and_no_departure()
    {
        var random = new Random(22);
        int taken = 0;
        Span<char> characters = stackalloc char[100];
        for (int round = 0; round < 20_000; round++)
        {
            byte[] text = Encoding.UTF8.GetBytes($"{RandomContent(random)}',");
            int end = StrictString.Read(text, 0, characters, out int count);
            if (end != Lexer.NotFound)
            {
                taken++;
                Assert.Equal(Lexer.StringEnd(text, 0), end);
                Assert.Equal(Decoded(text, out StringDepartures departures), characters[..count].ToString());
                Assert.Equal(default, departures);
            }
        }

        Assert.InRange(taken, 4000, 16_000);
    }

    [Fact]
    public void Strings_that_start_differently_decode_differently()
    {
        var random = new Random(23);
        int told = 0;
        for (int round = 0; round < 20_000; round++)
        {
            string common = RandomContent(random);
            byte[] left = Encoding.UTF8.GetBytes($"{common}{RandomContent(random)}',");
            byte[] right = Encoding.UTF8.GetBytes($"{common}{RandomContent(random)}',");
            if (StrictString.StartDifferently(left, right))
            {
                told++;
                Assert.NotEqual(Decoded(left, out _), Decoded(right, out _));
            }
        }

        Assert.True(told > 20, $"{told} pairs were told apart.");
    }

    [Fact]
    public void Digits_are_read_alike_at_any_length_and_any_distance_from_the_end()
    {
        var random = new Random(24);
        for (int round = 0; round < 5000; round++)
        {
            string before = new('#', random.Next(10));
            string digits = Repeated(random.Next(19), _ => $"{random.Next(10)}");
            byte[] after = [.. Enumerable.Range(0, random.Next(10)).Select(_ => (byte)random.Next(256))];
            byte[] text = [.. Encoding.ASCII.GetBytes(before + digits), .. after.SkipWhile(Lexer.IsDigit)];

            int position = before.Length;
            long value = NumberReader.ReadDigits(text, ref position, 0);

            Assert.Equal(long.Parse($"0{digits}", CultureInfo.InvariantCulture), value);
            Assert.Equal(before.Length + digits.Length, position);
        }
    }

    /// <summary>A keyword in lower case is noted, which sends the whole record down the general paths.</summary>
    [Theory]
    [InlineData("nothing")]
    [InlineData("positive_length.wr1")]
    public void Screened_records_have_the_findings_of_records_that_are_checked_in_full(string ignored)
    {
        string[] FindingsOf(string records)
        {
            using StepModel model = Open(records);
            var options = new ValidationOptions { IgnoredRules = [SyntaxRules.LetterCase, ignored] };
            return [.. model.Validate(options).Findings.Select(finding => $"{finding} {finding.Explanation}")];
        }

        var random = new Random(25);
        for (int round = 0; round < 300; round++)
        {
            string records = RandomRecords(random);
            string noted = Entities.Aggregate(records, (text, entity) =>
                text.Replace($"={entity.Keyword}(", $"={entity.Keyword.ToLowerInvariant()}(", StringComparison.Ordinal)
            );

            string[] expected = FindingsOf(noted);

            Assert.NotEmpty(expected);
            Assert.Equal(expected, FindingsOf(records));
        }
    }

    /// <summary>Where a custom rule runs, the search for owners follows every type.</summary>
    [Fact]
    public void A_search_that_leaves_out_types_finds_the_owners_of_a_whole_one()
    {
        var random = new Random(27);
        string Reference() => $"#{random.Next(1, RecordCount + 1)}";
        string Record(int id) =>
            random.Next(30) switch
            {
                0 => $"#{id}=UNKNOWN({Reference()});",
                1 => $"#{id}=NOTE({Reference()});",
                < 5 => $"#{id}=OWNER('g{id}',{Reference()},{Reference()});",
                < 12 => $"#{id}=LEFT({Reference()});",
                < 18 => $"#{id}=RIGHT(({Reference()},{Reference()}));",
                < 20 => $"#{id}=LEAF({random.Next(-1, 1)});",
                _ => $"#{id}=NOTE($);",
            };

        var whole = new ValidationOptions { CustomRules = [CustomRule.ForModel("Nothing", "None.", _ => { })] };
        int owned = 0;
        for (int round = 0; round < 300; round++)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(StepText.File("OWNERS", Repeated(RecordCount, Record)));
            using StepModel model = StepModel.Open(bytes, new StepReadOptions(), Owners.OwnersSchema.Instance);

            FindingOwner?[] expected = [.. model.Validate(whole).Findings.Select(finding => finding.Owner)];

            Assert.Equal(expected, model.Validate().Findings.Select(finding => finding.Owner));
            owned += expected.Count(owner => owner is not null);
        }

        Assert.True(owned > 100, $"{owned} findings had an owner.");
    }

    [Fact]
    public void Repeats_and_referrers_among_many_instances_are_those_that_a_plain_search_finds()
    {
        const int Count = 10_000;
        var random = new Random(28);
        int[] names = [.. Enumerable.Range(0, Count).Select(_ => random.Next(Count * 5))];
        int[] members = [.. Enumerable.Range(0, Count).Select(_ => random.Next(Count))];
        using StepModel model = Open(
            Repeated(Count, id => $"#{id}=PART('{names[id - 1]}',1.,$,$);")
                + Repeated(Count, kit => $"#{Count + kit}=KIT((#{members[kit - 1] + 1}));")
        );

        IEnumerable<long> repeats = Enumerable
            .Range(0, Count)
            .Where(index => Array.IndexOf(names, names[index]) < index)
            .Select(index => index + 1L);
        ILookup<int, long> kitsOfPart = Enumerable
            .Range(0, Count)
            .ToLookup(kit => members[kit], kit => Count + kit + 1L);

        IEnumerable<Finding> unique = model.Validate().Findings.Where(finding => finding.Kind == FindingKind.Unique);
        Assert.Equal(repeats, unique.Select(finding => finding.InstanceId!.Value));
        Assert.All(model.All<Part>(), (part, index) =>
            Assert.Equal(kitsOfPart[index], part.Kits.Select(kit => kit.InstanceId))
        );
    }

    [Fact]
    public void Crowded_types_and_rare_ones_are_listed_in_the_file_s_order_also_after_edits()
    {
        static string Record(int id) =>
            (id % 20) switch
            {
                0 => $"#{id}=WASHER('w',*,$,$);",
                1 => $"#{id}=PART('p',1.,$,$);",
                _ => $"#{id}=POINT('p',(1.,2.));",
            };

        using StepModel model = Open(Repeated(20_000, Record));
        Assert.Equal(18_000, model.All<Point>().Count);
        model.Add(new Point { Name = "new", Coordinates = [1, 2] });
        model.Add(
            new Bolt
            {
                Name = "new",
                Size = 1,
                Tags = ["t"],
            }
        );
        model.Remove(model.All<Point>()[5]);

        IReadOnlyList<StepEntity> all = model.All<StepEntity>();
        Assert.Equal(all.OfType<Point>(), model.All<Point>());
        Assert.Equal(all.OfType<Part>(), model.All<Part>());
        Assert.Equal(all.OfType<Item>(), model.All<Item>());
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(40, true)]
    [InlineData(40, false)]
    [InlineData(2100, true)]
    [InlineData(1_000_000_000, true)]
    [InlineData(1_000_000_000, false)]
    public void Every_id_leads_to_its_row_and_no_other_does(int maxGap, bool ascends)
    {
        var random = new Random(26);
        long[] ids = new long[500];
        for (int i = 0; i < ids.Length; i++)
        {
            ids[i] = (i == 0 ? 0 : ids[i - 1]) + 1 + random.Next(maxGap);
        }

        if (!ascends)
        {
            random.Shuffle(ids);
        }

        using StepModel model = Open(string.Concat(ids.Select(id => $"#{id}=KIT(());")));

        Assert.Equal(ids, model.All<StepEntity>().Select(kit => kit.InstanceId));
        Assert.All(ids.SelectMany(id => new[] { id - 1, id, id + 1, id + 64, -id }), id =>
            Assert.Equal(Array.IndexOf(ids, id), model.Records.Store.Ids.RowOf(id))
        );
    }

    private static string RandomRecords(Random random)
    {
        string OneOf(string[] choices) => choices[random.Next(choices.Length)];
        string Value(string fitting) => OneOf(random.Next(25) == 0 ? AnyValues : fitting.Split(' '));
        string Record(int id)
        {
            (string keyword, string[] positions) = Entities[random.Next(Entities.Length)];
            string[] pieces = string.Join(OneOf([",", ",", ", "]), positions.Select(Value)).Split('@');
            string values = pieces.Aggregate((text, piece) => $"{text}#{random.Next(1, RecordCount + 1)}{piece}");
            return $"#{id}={keyword}({values});\n";
        }

        return Repeated(RecordCount, Record);
    }

    private static string RandomContent(Random random) =>
        Repeated(random.Next(5), _ => StringPieces[random.Next(StringPieces.Length)]);

    private static string Decoded(byte[] text, out StringDepartures departures) =>
        StringDecoder.Decode(text.AsSpan(0, Lexer.StringEnd(text, 0)), null, out departures);

    /// <summary>The bits of a slot, with its content in place of an address.</summary>
    private static string Spelled(Tape tape, ulong slot) =>
        Slot.TagOf(slot) switch
        {
            Tag.TapeList => $"({string.Join(',', tape.Slots(slot).ToArray().Select(inner => Spelled(tape, inner)))})",
            Tag.Typed => $"{tape.At(slot, 0)}<{Spelled(tape, tape.At(slot, 1))}>",
            _ => $"{slot:X}",
        };
}
