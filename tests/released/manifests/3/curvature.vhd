-- This is curvature, an NCO from cheapsine 0.4.0. Made by:
--
--     cheapsine generate nco --device up5k --max-multipliers 1 --amplitude --name curvature -o curvature.vhd
--
-- latency    8 clocks, from an edge with enable high to sample_valid
-- max error  0.000113 of full scale, checked over every phase
-- SFDR       at least 77.24 dB at any frequency, typically 98.42 dB
-- clock      the rising edge of clk
-- reset      rst is synchronous and active high
-- step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
-- amplitude  the gain, unsigned; 32768 is 1.0, and more is taken as 1.0
-- sine       16 bits, two's complement, code / 2^15, peaks at +-32767
-- DSP blocks give synth_ice40 its -dsp flag, or the products are in logic
-- formula    the magnitude is (c2 (t - 1/12) + c1) (t - 1/12) + c0, where x is the phase folded
--            into the first quadrant, from 0 to 1, and its top bits choose the coefficients of one
--            of 16 segments, across which t runs from -1/2 to 1/2
-- names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
--            plus_cN is the polynomial as far as cN; a _block is for a DSP block; a _row, a _part
--            and a _sum add up partial products in logic

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity curvature is
    port (
        clk          : in  std_logic;
        rst          : in  std_logic;
        enable       : in  std_logic;
        step         : in  std_logic_vector(31 downto 0);
        amplitude    : in  std_logic_vector(15 downto 0);
        sine         : out std_logic_vector(15 downto 0);
        sample_valid : out std_logic
    );
end entity;

architecture rtl of curvature is

    function choose(condition : std_logic; if_high, if_low : unsigned) return unsigned is
    begin
        if condition = '1' then
            return if_high;
        end if;
        return if_low;
    end function;

    function flag(condition : boolean) return std_logic is
    begin
        if condition then
            return '1';
        end if;
        return '0';
    end function;

    -- Accumulator
    signal accumulator_total : unsigned(31 downto 0) := (others => '0');
    signal accumulator_wraps : std_logic := '0';
    signal accumulator_total_sum_a : unsigned(27 downto 0);
    signal accumulator_wraps_seen : std_logic := '0';
    signal accumulator_carry : std_logic;
    signal accumulator_total_sum_b : unsigned(5 downto 0);

    -- Flags
    signal valid_1 : std_logic := '0';
    signal valid_2 : std_logic := '0';
    signal valid_3 : std_logic := '0';
    signal valid_4 : std_logic := '0';
    signal valid_5 : std_logic := '0';
    signal valid_6 : std_logic := '0';
    signal valid_7 : std_logic := '0';
    signal valid_8 : std_logic := '0';

    -- Stage 1
    signal accumulator_phase : unsigned(31 downto 15);
    signal folded : unsigned(14 downto 0);
    signal c2_rows : unsigned(15 downto 0);
    signal c2 : unsigned(5 downto 0) := (others => '0');
    signal gain : unsigned(15 downto 0) := (others => '0');
    signal negative_1 : std_logic := '0';
    signal segment_1 : unsigned(3 downto 0) := (others => '0');
    signal t : unsigned(10 downto 0) := (others => '0');

    -- Stage 2
    signal c1_rows : unsigned(15 downto 0);
    signal c1 : unsigned(10 downto 0) := (others => '0');
    signal gain_2 : unsigned(15 downto 0) := (others => '0');
    signal negative_2 : std_logic := '0';
    signal plus_c1_row_a : unsigned(2 downto 0);
    signal plus_c1_row_b : unsigned(4 downto 0);
    signal plus_c1_part_a : unsigned(5 downto 0);
    signal plus_c1_row_c : unsigned(6 downto 0);
    signal plus_c1_part_sum : unsigned(8 downto 0);
    signal plus_c1_part_b : unsigned(7 downto 0);
    signal plus_c1_sum_a : unsigned(7 downto 0) := (others => '0');
    signal segment_2 : unsigned(3 downto 0) := (others => '0');
    signal t_2 : unsigned(10 downto 0) := (others => '0');

    -- Stage 3
    signal gain_3 : unsigned(15 downto 0) := (others => '0');
    signal negative_3 : std_logic := '0';
    signal plus_c1_part_c : unsigned(10 downto 0);
    signal plus_c1_sum_b : unsigned(10 downto 0) := (others => '0');
    signal segment_3 : unsigned(3 downto 0) := (others => '0');
    signal t_3 : unsigned(10 downto 0) := (others => '0');

    -- Stage 4
    signal c0_rows : unsigned(15 downto 0);
    signal c0 : unsigned(14 downto 0) := (others => '0');
    signal gain_4 : unsigned(15 downto 0) := (others => '0');
    signal negative_4 : std_logic := '0';
    signal plus_c0_row_a : unsigned(8 downto 0);
    signal plus_c0_row_b : unsigned(10 downto 0);
    signal plus_c0_part_a : unsigned(11 downto 0);
    signal plus_c0_row_c : unsigned(12 downto 0);
    signal plus_c0_part_sum_a : unsigned(14 downto 0);
    signal plus_c0_part_b : unsigned(13 downto 0);
    signal plus_c0_sum_a : unsigned(13 downto 0) := (others => '0');
    signal plus_c0_row_d : unsigned(1 downto 0);
    signal plus_c0_row_e : unsigned(4 downto 0);
    signal plus_c0_part_c : unsigned(5 downto 0);
    signal plus_c0_row_f : unsigned(6 downto 0);
    signal plus_c0_part_sum_b : unsigned(8 downto 0);
    signal plus_c0_part_d : unsigned(7 downto 0);
    signal plus_c0_sum_b : unsigned(7 downto 0) := (others => '0');

    -- Stage 5
    signal gain_5 : unsigned(15 downto 0) := (others => '0');
    signal negative_5 : std_logic := '0';
    signal plus_c0_part_e : unsigned(13 downto 0);
    signal plus_c0_part_sum_c : unsigned(16 downto 0);
    signal plus_c0_part_f : unsigned(15 downto 1);
    signal plus_c0_sum_c : unsigned(15 downto 1) := (others => '0');

    -- Stage 6
    signal negative_6 : std_logic := '0';
    signal scaled_block_product : unsigned(29 downto 0);
    signal scaled_block : unsigned(29 downto 0) := (others => '0');

    -- Stage 7
    signal negative_7 : std_logic := '0';
    signal rounded_a : unsigned(14 downto 0) := (others => '0');

    -- Stage 8
    signal rounded_b : unsigned(15 downto 0);
    signal sample : unsigned(15 downto 0) := (others => '0');
begin
    -- Accumulator
    accumulator_total_sum_a <= (accumulator_wraps & accumulator_total(26 downto 0)) + ('0' &
        unsigned(step(26 downto 0)));
    accumulator_carry <= accumulator_wraps xor accumulator_wraps_seen;
    accumulator_total_sum_b <= (accumulator_total(31 downto 27) & '1') + (unsigned(step(31 downto
        27)) & accumulator_carry);
    process (clk)
    begin
        if rising_edge(clk) then
            if rst = '1' then
                accumulator_total <= x"00000000";
                accumulator_wraps <= '0';
                accumulator_wraps_seen <= '0';
            elsif enable = '1' then
                accumulator_total <= accumulator_total_sum_b(5 downto 1) &
                    accumulator_total_sum_a(26 downto 0);
                accumulator_wraps <= accumulator_total_sum_a(27);
                accumulator_wraps_seen <= accumulator_wraps;
            end if;
        end if;
    end process;

    -- Flags
    process (clk)
    begin
        if rising_edge(clk) then
            if rst = '1' then
                valid_1 <= '0';
                valid_2 <= '0';
                valid_3 <= '0';
                valid_4 <= '0';
                valid_5 <= '0';
                valid_6 <= '0';
                valid_7 <= '0';
                valid_8 <= '0';
            else
                valid_1 <= enable;
                valid_2 <= valid_1;
                valid_3 <= valid_2;
                valid_4 <= valid_3;
                valid_5 <= valid_4;
                valid_6 <= valid_5;
                valid_7 <= valid_6;
                valid_8 <= valid_7;
            end if;
        end if;
    end process;

    -- Stage 1
    accumulator_phase <= (accumulator_total(31 downto 27) + (x"0" & accumulator_carry)) &
        accumulator_total(26 downto 15);
    folded <= accumulator_phase(29 downto 15) xor unsigned'(14 downto 0 => accumulator_phase(30));
    c2_rows <= shift_left(to_unsigned(1, 16), to_integer(to_01(folded(14 downto 11))));
    process (clk)
    begin
        if rising_edge(clk) then
            c2 <= '1' & flag(std_logic_vector(unsigned'(c2_rows and x"03ff")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c2_rows and x"fc1f")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c2_rows and x"fc63")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c2_rows and x"0ca5")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c2_rows and x"358f")) /= x"0000");
            gain <= choose(amplitude(15), x"8000", unsigned(amplitude));
            negative_1 <= accumulator_phase(31);
            segment_1 <= folded(14 downto 11);
            t <= folded(10 downto 0) xor to_unsigned(1024, 11);
        end if;
    end process;

    -- Stage 2
    c1_rows <= shift_left(to_unsigned(1, 16), to_integer(to_01(segment_1)));
    plus_c1_row_a <= ((not (c2(5) & c2(5 downto 4))) and unsigned'(2 downto 0 =>
        flag(std_logic_vector(t(6 downto 5)) = "00"))) or ((c2(5) & c2(5 downto 4)) and unsigned'(2
        downto 0 => flag(std_logic_vector(t(6 downto 5)) = "10"))) or (c2(5 downto 3) and
        unsigned'(2 downto 0 => flag(std_logic_vector(t(6 downto 5)) = "11")));
    plus_c1_row_b <= ((not (c2(5) & c2(5 downto 2))) and unsigned'(4 downto 0 =>
        flag(std_logic_vector(t(8 downto 7)) = "00"))) or ((c2(5) & c2(5 downto 2)) and unsigned'(4
        downto 0 => flag(std_logic_vector(t(8 downto 7)) = "10"))) or (c2(5 downto 1) and
        unsigned'(4 downto 0 => flag(std_logic_vector(t(8 downto 7)) = "11")));
    plus_c1_part_a <= (unsigned'(2 downto 0 => plus_c1_row_a(2)) & plus_c1_row_a) +
        (plus_c1_row_b(4) & plus_c1_row_b);
    plus_c1_row_c <= ((not (c2 & '0')) and unsigned'(6 downto 0 => flag(std_logic_vector(t(10 downto
        9)) = "10"))) or ((not (c2(5) & c2)) and unsigned'(6 downto 0 => flag(std_logic_vector(t(10
        downto 9)) = "11"))) or ((c2(5) & c2) and unsigned'(6 downto 0 => flag(std_logic_vector(t(10
        downto 9)) = "01")));
    plus_c1_part_sum <= (unsigned'(1 downto 0 => plus_c1_part_a(5)) & plus_c1_part_a & '0') +
        (plus_c1_row_c(6) & plus_c1_row_c & '0');
    plus_c1_part_b <= plus_c1_part_sum(8 downto 1);
    process (clk)
    begin
        if rising_edge(clk) then
            c1 <= flag(std_logic_vector(unsigned'(c1_rows and x"01ff")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"1e07")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"2678")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"4a98")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"e029")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"2f1a")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"76a6")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"61b0")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"4bef")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"f189")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c1_rows and x"61b6")) /= x"0000");
            gain_2 <= gain;
            negative_2 <= negative_1;
            plus_c1_sum_a <= plus_c1_part_b;
            segment_2 <= segment_1;
            t_2 <= t;
        end if;
    end process;

    -- Stage 3
    plus_c1_part_c <= (unsigned'(2 downto 0 => plus_c1_sum_a(7)) & plus_c1_sum_a) + c1;
    process (clk)
    begin
        if rising_edge(clk) then
            gain_3 <= gain_2;
            negative_3 <= negative_2;
            plus_c1_sum_b <= plus_c1_part_c;
            segment_3 <= segment_2;
            t_3 <= t_2;
        end if;
    end process;

    -- Stage 4
    c0_rows <= shift_left(to_unsigned(1, 16), to_integer(to_01(segment_3)));
    plus_c0_row_a <= ((not ("00" & plus_c1_sum_b(10 downto 4))) and unsigned'(8 downto 0 =>
        flag(std_logic_vector(t_3(6 downto 5)) = "00"))) or (("00" & plus_c1_sum_b(10 downto 4)) and
        unsigned'(8 downto 0 => flag(std_logic_vector(t_3(6 downto 5)) = "10"))) or (('0' &
        plus_c1_sum_b(10 downto 3)) and unsigned'(8 downto 0 => flag(std_logic_vector(t_3(6 downto
        5)) = "11")));
    plus_c0_row_b <= ((not ("00" & plus_c1_sum_b(10 downto 2))) and unsigned'(10 downto 0 =>
        flag(std_logic_vector(t_3(8 downto 7)) = "00"))) or (("00" & plus_c1_sum_b(10 downto 2)) and
        unsigned'(10 downto 0 => flag(std_logic_vector(t_3(8 downto 7)) = "10"))) or (('0' &
        plus_c1_sum_b(10 downto 1)) and unsigned'(10 downto 0 => flag(std_logic_vector(t_3(8 downto
        7)) = "11")));
    plus_c0_part_a <= (unsigned'(2 downto 0 => plus_c0_row_a(8)) & plus_c0_row_a) +
        (plus_c0_row_b(10) & plus_c0_row_b);
    plus_c0_row_c <= ((not ('0' & plus_c1_sum_b & '0')) and unsigned'(12 downto 0 =>
        flag(std_logic_vector(t_3(10 downto 9)) = "10"))) or ((not ("00" & plus_c1_sum_b)) and
        unsigned'(12 downto 0 => flag(std_logic_vector(t_3(10 downto 9)) = "11"))) or (("00" &
        plus_c1_sum_b) and unsigned'(12 downto 0 => flag(std_logic_vector(t_3(10 downto 9)) =
        "01")));
    plus_c0_part_sum_a <= (unsigned'(1 downto 0 => plus_c0_part_a(11)) & plus_c0_part_a & '0') +
        (plus_c0_row_c(12) & plus_c0_row_c & '0');
    plus_c0_part_b <= plus_c0_part_sum_a(14 downto 1);
    plus_c0_row_d <= plus_c1_sum_b(10 downto 9) and unsigned'(1 downto 0 => t_3(0));
    plus_c0_row_e <= ((not ("00" & plus_c1_sum_b(10 downto 8))) and unsigned'(4 downto 0 =>
        flag(std_logic_vector(t_3(2 downto 1)) = "00"))) or (("00" & plus_c1_sum_b(10 downto 8)) and
        unsigned'(4 downto 0 => flag(std_logic_vector(t_3(2 downto 1)) = "10"))) or (('0' &
        plus_c1_sum_b(10 downto 7)) and unsigned'(4 downto 0 => flag(std_logic_vector(t_3(2 downto
        1)) = "11")));
    plus_c0_part_c <= (x"0" & plus_c0_row_d) + (plus_c0_row_e(4) & plus_c0_row_e);
    plus_c0_row_f <= ((not ("00" & plus_c1_sum_b(10 downto 6))) and unsigned'(6 downto 0 =>
        flag(std_logic_vector(t_3(4 downto 3)) = "00"))) or (("00" & plus_c1_sum_b(10 downto 6)) and
        unsigned'(6 downto 0 => flag(std_logic_vector(t_3(4 downto 3)) = "10"))) or (('0' &
        plus_c1_sum_b(10 downto 5)) and unsigned'(6 downto 0 => flag(std_logic_vector(t_3(4 downto
        3)) = "11")));
    plus_c0_part_sum_b <= (unsigned'(1 downto 0 => plus_c0_part_c(5)) & plus_c0_part_c & '0') +
        (plus_c0_row_f(6) & plus_c0_row_f & '0');
    plus_c0_part_d <= plus_c0_part_sum_b(8 downto 1);
    process (clk)
    begin
        if rising_edge(clk) then
            c0 <= flag(std_logic_vector(unsigned'(c0_rows and x"ffe0")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"fe1c")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"f992")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"f548")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"efd9")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"c7b3")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"8353")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"d1b2")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"f603")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"aab0")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"14ef")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"3b9c")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"d6fd")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"3346")) /= x"0000") &
                flag(std_logic_vector(unsigned'(c0_rows and x"7340")) /= x"0000");
            gain_4 <= gain_3;
            negative_4 <= negative_3;
            plus_c0_sum_a <= plus_c0_part_b;
            plus_c0_sum_b <= plus_c0_part_d;
        end if;
    end process;

    -- Stage 5
    plus_c0_part_e <= (unsigned'(5 downto 0 => plus_c0_sum_b(7)) & plus_c0_sum_b) + plus_c0_sum_a;
    plus_c0_part_sum_c <= (unsigned'(1 downto 0 => plus_c0_part_e(13)) & plus_c0_part_e & '0') + (c0
        & "00");
    plus_c0_part_f <= plus_c0_part_sum_c(16 downto 2);
    process (clk)
    begin
        if rising_edge(clk) then
            gain_5 <= gain_4;
            negative_5 <= negative_4;
            plus_c0_sum_c <= plus_c0_part_f;
        end if;
    end process;

    -- Stage 6
    scaled_block_product <= resize(plus_c0_sum_c * gain_5, 30);
    process (clk)
    begin
        if rising_edge(clk) then
            negative_6 <= negative_5;
            scaled_block <= scaled_block_product + to_unsigned(16384, 30);
        end if;
    end process;

    -- Stage 7
    process (clk)
    begin
        if rising_edge(clk) then
            negative_7 <= negative_6;
            rounded_a <= scaled_block(29 downto 16) & (scaled_block(15) and
                flag(std_logic_vector(scaled_block(14 downto 0)) /= "000000000000000"));
        end if;
    end process;

    -- Stage 8
    rounded_b <= ('0' & rounded_a) + unsigned'(15 downto 0 => negative_7);
    process (clk)
    begin
        if rising_edge(clk) then
            sample <= rounded_b xor unsigned'(15 downto 0 => negative_7);
        end if;
    end process;

    -- Outputs
    sine <= std_logic_vector(sample);
    sample_valid <= valid_8;
end architecture;
