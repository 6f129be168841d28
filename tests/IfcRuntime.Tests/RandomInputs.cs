using System.Text;

namespace IfcCodegen.Tests;

/// <summary>Models of random values, and random damage to files.</summary>
internal static class RandomInputs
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

    public static byte[] Mutated(byte[] sound, Random random)
    {
        List<byte> bytes = [.. sound];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int place = random.Next(bytes.Count);
            int removed = Math.Min(bytes.Count - place - 1, random.Next(3) * random.Next(5));
            byte[] inserted = random.Next(3) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                _ => Encoding.UTF8.GetBytes(Awkward[random.Next(Awkward.Length)]),
            };
            bytes.RemoveRange(place, removed);
            bytes.InsertRange(place, inserted);
        }

        return [.. bytes];
    }

    public static StepModel RandomModel(int seed, int count)
    {
        var random = new Random(seed);
        string AnyCharacter() => ((char)random.Next(char.MaxValue + 1)).ToString();
        string Piece() => random.Next(4) == 0 ? AnyCharacter() : Awkward[random.Next(Awkward.Length)];
        string Text() => Models.Repeated(random.Next(6), _ => Piece());
        double Real()
        {
            double anyBits = BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue));
            bool takesAnyBits = double.IsFinite(anyBits) && random.Next(2) == 0;
            return takesAnyBits ? anyBits : random.Next(-999, 999) / 8d;
        }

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
            if (added is Item item)
            {
                items.Add(item);
            }
        }

        return model;
    }
}
