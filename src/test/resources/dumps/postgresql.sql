--
-- PostgreSQL database dump
--

\restrict key

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: mood; Type: TYPE; Schema: public; Owner: rowan
--

CREATE TYPE public.mood AS ENUM (
    'sad',
    'it''s ok'
);


ALTER TYPE public.mood OWNER TO rowan;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: author; Type: TABLE; Schema: public; Owner: rowan
--

CREATE TABLE public.author (
    id integer NOT NULL,
    name character varying(40) NOT NULL,
    born date DEFAULT '2000-01-01'::date,
    active boolean DEFAULT true,
    rating double precision,
    favourite bigint,
    state character varying(8) DEFAULT 'new'::character varying,
    feeling public.mood DEFAULT 'sad'::public.mood,
    code character(4),
    CONSTRAINT author_rating_check CHECK ((rating >= (0)::double precision)),
    CONSTRAINT author_state_check CHECK (((state)::text = ANY ((ARRAY['new'::character varying, 'old'::character varying])::text[])))
);


ALTER TABLE public.author OWNER TO rowan;

--
-- Name: author_id_seq; Type: SEQUENCE; Schema: public; Owner: rowan
--

CREATE SEQUENCE public.author_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER TABLE public.author_id_seq OWNER TO rowan;

--
-- Name: author_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: rowan
--

ALTER SEQUENCE public.author_id_seq OWNED BY public.author.id;


--
-- Name: book; Type: TABLE; Schema: public; Owner: rowan
--

CREATE TABLE public.book (
    id bigint NOT NULL,
    author integer NOT NULL,
    title text,
    price numeric(10,2) DEFAULT '-1.5'::numeric,
    added timestamp with time zone DEFAULT now(),
    seen timestamp(3) without time zone DEFAULT CURRENT_TIMESTAMP,
    at time without time zone,
    cover bytea,
    tag uuid,
    doc jsonb,
    small real,
    "Mixed Case" smallint,
    CONSTRAINT book_price_check CHECK ((price > ('-5'::integer)::numeric)),
    CONSTRAINT book_title_check CHECK (((title ~~ '%'::text) AND (title !~~* 'x%'::text) AND (title <> ALL (ARRAY['a'::text, 'b'::text]))))
);


ALTER TABLE public.book OWNER TO rowan;

--
-- Name: TABLE book; Type: COMMENT; Schema: public; Owner: rowan
--

COMMENT ON TABLE public.book IS 'books; all of them';


--
-- Name: COLUMN book.title; Type: COMMENT; Schema: public; Owner: rowan
--

COMMENT ON COLUMN public.book.title IS 'x';


--
-- Name: book_id_seq; Type: SEQUENCE; Schema: public; Owner: rowan
--

ALTER TABLE public.book ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.book_id_seq
    START WITH 10
    INCREMENT BY 5
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: counts; Type: VIEW; Schema: public; Owner: rowan
--

CREATE VIEW public.counts AS
 SELECT book.author,
    count(*) AS n,
    max(book.title) AS max
   FROM public.book
  GROUP BY book.author
  ORDER BY book.author;


ALTER TABLE public.counts OWNER TO rowan;

--
-- Name: dear; Type: VIEW; Schema: public; Owner: rowan
--

CREATE VIEW public.dear AS
 SELECT b.title,
    a.name,
    (b.price * (2)::numeric) AS twice,
    EXTRACT(year FROM a.born) AS year
   FROM (public.book b
     JOIN public.author a ON ((a.id = b.author)))
  WHERE ((b.price > (5)::numeric) AND ((a.name)::text <> 'x'::text) AND ((a.state)::text = ANY ((ARRAY['new'::character varying, 'old'::character varying])::text[])) AND (b.added > '2001-01-01 05:30:00+05:30'::timestamp with time zone));


ALTER TABLE public.dear OWNER TO rowan;

--
-- Name: empty; Type: TABLE; Schema: public; Owner: rowan
--

CREATE UNLOGGED TABLE public.empty (
    id smallint NOT NULL,
    "user" text
);


ALTER TABLE public.empty OWNER TO rowan;

--
-- Name: empty_id_seq; Type: SEQUENCE; Schema: public; Owner: rowan
--

CREATE UNLOGGED SEQUENCE public.empty_id_seq
    AS smallint
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER TABLE public.empty_id_seq OWNER TO rowan;

--
-- Name: empty_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: rowan
--

ALTER SEQUENCE public.empty_id_seq OWNED BY public.empty.id;


--
-- Name: author id; Type: DEFAULT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.author ALTER COLUMN id SET DEFAULT nextval('public.author_id_seq'::regclass);


--
-- Name: empty id; Type: DEFAULT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.empty ALTER COLUMN id SET DEFAULT nextval('public.empty_id_seq'::regclass);


--
-- Data for Name: author; Type: TABLE DATA; Schema: public; Owner: rowan
--

COPY public.author (id, name, born, active, rating, favourite, state, feeling, code) FROM stdin;
2	two\nlines\r\t \\n \\. 🌳	\N	f	Infinity	\N	new	\N	\N
1	O'Neil \\ "x"	1950-02-03	t	0.1	15	new	it's ok	ab  
\.


--
-- Data for Name: book; Type: TABLE DATA; Schema: public; Owner: rowan
--

COPY public.book (id, author, title, price, added, seen, at, cover, tag, doc, small, "Mixed Case") FROM stdin;
10	1	\\N	9.99	2024-02-29 10:00:00+05:30	2024-02-29 10:00:00.125	23:59:59.5	\\x00ff	a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11	{"a": [1, "\\n"]}	NaN	-32768
15	2		3.00	\N	\N	\N	\\x	\N	\N	-0	\N
\.


--
-- Data for Name: empty; Type: TABLE DATA; Schema: public; Owner: rowan
--

COPY public.empty (id, "user") FROM stdin;
\.


--
-- Name: author_id_seq; Type: SEQUENCE SET; Schema: public; Owner: rowan
--

SELECT pg_catalog.setval('public.author_id_seq', 3, true);


--
-- Name: book_id_seq; Type: SEQUENCE SET; Schema: public; Owner: rowan
--

SELECT pg_catalog.setval('public.book_id_seq', 15, true);


--
-- Name: empty_id_seq; Type: SEQUENCE SET; Schema: public; Owner: rowan
--

SELECT pg_catalog.setval('public.empty_id_seq', 1, false);


--
-- Name: author author_name_key; Type: CONSTRAINT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.author
    ADD CONSTRAINT author_name_key UNIQUE (name);


--
-- Name: author author_pkey; Type: CONSTRAINT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.author
    ADD CONSTRAINT author_pkey PRIMARY KEY (id);


--
-- Name: book book_pkey; Type: CONSTRAINT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.book
    ADD CONSTRAINT book_pkey PRIMARY KEY (id);


--
-- Name: book_hash; Type: INDEX; Schema: public; Owner: rowan
--

CREATE INDEX book_hash ON public.book USING hash (price);


--
-- Name: book_pattern; Type: INDEX; Schema: public; Owner: rowan
--

CREATE INDEX book_pattern ON public.book USING btree (title text_pattern_ops) WITH (fillfactor='70');


--
-- Name: book_title; Type: INDEX; Schema: public; Owner: rowan
--

CREATE INDEX book_title ON public.book USING btree (title DESC NULLS LAST, author);


--
-- Name: author author_favourite_fkey; Type: FK CONSTRAINT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.author
    ADD CONSTRAINT author_favourite_fkey FOREIGN KEY (favourite) REFERENCES public.book(id) DEFERRABLE INITIALLY DEFERRED;


--
-- Name: book book_author_fkey; Type: FK CONSTRAINT; Schema: public; Owner: rowan
--

ALTER TABLE ONLY public.book
    ADD CONSTRAINT book_author_fkey FOREIGN KEY (author) REFERENCES public.author(id) ON DELETE CASCADE;


--
-- Name: TABLE book; Type: ACL; Schema: public; Owner: rowan
--

GRANT SELECT ON TABLE public.book TO PUBLIC;


--
-- PostgreSQL database dump complete
--

\unrestrict key

